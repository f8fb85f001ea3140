format: "ramify-certificate/1"
entries: ["f"]
verdict: "polynomial"
program:
  matching: "any"
  symbols:
  - {name: "f", arity: 1}
  - {name: "g", arity: 1}
  - {name: "s", arity: 1}
  - {name: "c", arity: 2}
  - {name: "0", arity: 0}
  rules:
  - left: ["f", "s", ["x"]]
    right: ["c", "g", ["x"], "f", ["x"]]
  - left: ["g", "s", ["x"]]
    right: ["g", ["x"]]
bounds:
  graph: {}
  innermost:
    "f": {steps: "n^2 + n", degree: 2}
proof:
  graph: []
  innermost:
  - starts: ["f"]
    changes: []
    steps:
    - step: "round"
      counted: [1, 2]
      dimension: 2
      sizes:
        "s": ["x1 + x2", "x2 + 1"]
      costs:
        "f": ["x1 + x2"]
        "g": ["x2"]
  complete: true
