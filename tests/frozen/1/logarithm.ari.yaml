format: "ramify-certificate/1"
entries: ["half", "log"]
verdict: "polynomial"
program:
  matching: "any"
  symbols:
  - {name: "half", arity: 1}
  - {name: "log", arity: 1}
  - {name: "s", arity: 1}
  - {name: "0", arity: 0}
  rules:
  - left: ["half", "0"]
    right: ["0"]
  - left: ["half", "s", "0"]
    right: ["0"]
  - left: ["half", "s", "s", ["x"]]
    right: ["s", "half", ["x"]]
  - left: ["log", "s", "0"]
    right: ["0"]
  - left: ["log", "s", "s", ["x"]]
    right: ["s", "log", "s", "half", ["x"]]
bounds:
  graph:
    "half":
      criterion: "strict"
      normal: [1]
      steps: "n + 1"
      nodes: "n"
      degree: 1
      by_argument: {steps: "x1 + 1", nodes: "x1"}
      paper:
        rank: 2
        d: 2
        steps: "(2*n + 5)^4 * (2*n + 1)"
        nodes: "(2*n + 5)^4 * (2*n + 1) * (n + 4)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "2*m"}
  innermost:
    "half": {steps: "n", degree: 1}
    "log": {steps: "6*n", degree: 1}
proof:
  graph:
  - kind: "table"
    criterion: "strict"
    functions:
    - {name: "half", normal: [1], closed: [1], measure: [[1]], rank: 2}
    helper_ranks: [1]
    d: 2
  innermost:
  - starts: ["half"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [1, 2, 3]
      dimension: 1
      sizes:
        "0": ["1"]
        "s": ["x1"]
        "0.2": ["1"]
        "s.3": ["x1 + 1"]
      costs:
        "half": ["x1"]
  - starts: ["log"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [4, 5]
      dimension: 1
      sizes:
        "half": ["x1"]
        "s": ["x1 + 1"]
        "s.1": ["x1 + 1"]
      costs:
        "log": ["x1"]
    - step: "potential"
      counted: [3]
      dimension: 1
      sizes:
        "log": ["x1"]
        "half": ["x1"]
        "s": ["x1 + 1"]
        "s.1": ["x1"]
        "s.3": ["x1"]
    - {step: "propagation", counted: [2]}
    - {step: "propagation", counted: [1]}
  complete: true
