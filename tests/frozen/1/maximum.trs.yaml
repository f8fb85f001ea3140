format: "ramify-certificate/1"
entries: ["f"]
verdict: "polynomial"
program:
  matching: "any"
  symbols:
  - {name: "s", arity: 1}
  - {name: "f", arity: 1}
  - {name: "m", arity: 2}
  rules:
  - left: ["f", "s", ["x"]]
    right: ["f", "m", ["x"], ["x"]]
  - left: ["m", ["x"], ["y"]]
    right: [["x"]]
    cost: 0
  - left: ["m", ["x"], ["y"]]
    right: [["y"]]
    cost: 0
bounds:
  graph: {}
  innermost:
    "f": {steps: "n", degree: 1}
proof:
  graph: []
  innermost:
  - starts: ["f"]
    changes: []
    steps:
    - step: "round"
      counted: [1]
      dimension: 1
      sizes:
        "s": ["x1 + 1"]
        "m": ["x1", "x2"]
      costs:
        "f": ["x1"]
  complete: true
