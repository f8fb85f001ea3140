format: "ramify-certificate/1"
entries: ["f"]
verdict: "polynomial"
program:
  matching: "any"
  symbols:
  - {name: "true", arity: 0}
  - {name: "f", arity: 3}
  - {name: "gt", arity: 2}
  - {name: "s", arity: 1}
  - {name: "0", arity: 0}
  rules:
  - left: ["f", "true", ["x"], ["y"]]
    right: ["f", "gt", ["x"], ["y"], ["y"], ["y"]]
  - left: ["gt", "s", ["x"], "s", ["y"]]
    right: ["gt", ["x"], ["y"]]
    cost: 0
  - left: ["gt", "s", ["x"], "0"]
    right: ["true"]
    cost: 0
bounds:
  graph: {}
  innermost:
    "f": {steps: "n + 2", degree: 1}
proof:
  graph: []
  innermost:
  - starts: ["f"]
    changes: []
    steps:
    - step: "signed"
      counted: [1]
      sizes:
        "s": ["x1 + 1"]
      ranks:
      - {rule: 1, rank: "x2 + 1"}
      facts:
      - constructor: "true"
        functions:
          "gt": ["x1 - x2 - 1"]
      guards:
      - {rule: 1, argument: 1, fact: 1, shows: "fall"}
  complete: true
