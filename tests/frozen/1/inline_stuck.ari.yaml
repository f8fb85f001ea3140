format: "ramify-certificate/1"
entries: ["f", "p", "h"]
verdict: "polynomial"
program:
  matching: "any"
  symbols:
  - {name: "f", arity: 1}
  - {name: "h", arity: 2}
  - {name: "p", arity: 1}
  - {name: "0", arity: 0}
  - {name: "s", arity: 1}
  rules:
  - left: ["f", ["x"]]
    right: ["h", "p", ["x"], ["x"]]
  - left: ["p", "0"]
    right: ["0"]
  - left: ["h", ["y"], "s", ["x"]]
    right: ["f", ["x"]]
bounds:
  graph:
    "f":
      criterion: "strict"
      normal: [1]
      steps: "3*n + 1"
      nodes: "2*n"
      degree: 1
      by_argument: {steps: "3*x1 + 1", nodes: "2*x1"}
      paper:
        rank: 3
        d: 4
        steps: "(2*n + 9)^6 * (4*n + 1)"
        nodes: "(2*n + 9)^6 * (4*n + 1) * (n + 8)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "2*m"}
    "p":
      criterion: "strict"
      normal: []
      steps: "1"
      nodes: "1"
      degree: 0
      by_argument: {steps: "1", nodes: "1"}
      paper:
        rank: 1
        d: 1
        steps: "(2*n + 3)^2 * (n + 1)"
        nodes: "(2*n + 3)^2 * (n + 1) * (n + 2)"
    "h":
      criterion: "strict"
      normal: [2]
      steps: "3*n + 2"
      nodes: "2*n + 1"
      degree: 1
      by_argument: {steps: "3*x2 + 2", nodes: "2*x2 + 1"}
      paper:
        rank: 4
        d: 4
        steps: "(2*n + 9)^8 * (4*n + 1)"
        nodes: "(2*n + 9)^8 * (4*n + 1) * (n + 8)"
  innermost:
    "f": {steps: "3*n + 2", degree: 1}
    "p": {steps: "1", degree: 0}
    "h": {steps: "3*n", degree: 1}
proof:
  graph:
  - kind: "plain"
    criterion: "strict"
    functions:
    - {name: "p", normal: [], rank: 1}
    helper_ranks: []
    d: 1
  - kind: "table"
    criterion: "strict"
    functions:
    - {name: "f", normal: [1], closed: [1], measure: [[1]], rank: 3}
    folded: ["h"]
    helper_ranks: [1, 2]
    d: 4
  - kind: "plain"
    criterion: "strict"
    functions:
    - {name: "h", normal: [2], rank: 4}
    helper_ranks: []
    d: 4
  innermost:
  - starts: ["p"]
    changes:
    - {change: "sorts"}
    steps:
    - {step: "propagation", counted: [1]}
  - starts: ["f", "h"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [1, 2, 3]
      dimension: 1
      sizes:
        "s": ["x1 + 1"]
      costs:
        "f": ["3*x1 + 2"]
        "h": ["3*x2"]
        "p": ["1"]
  complete: true
