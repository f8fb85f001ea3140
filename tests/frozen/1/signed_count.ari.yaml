format: "ramify-certificate/1"
entries: ["f", "gt", "g"]
verdict: "polynomial"
program:
  matching: "any"
  symbols:
  - {name: "f", arity: 3}
  - {name: "gt", arity: 2}
  - {name: "g", arity: 1}
  - {name: "true", arity: 0}
  - {name: "s", arity: 1}
  - {name: "0", arity: 0}
  - {name: "c", arity: 2}
  rules:
  - left: ["f", "true", ["x"], ["y"]]
    right: ["f", "gt", ["x"], ["y"], ["x"], "s", ["y"]]
  - left: ["gt", "s", ["x"], "s", ["y"]]
    right: ["gt", ["x"], ["y"]]
    cost: 0
  - left: ["gt", "s", ["x"], "0"]
    right: ["true"]
    cost: 0
  - left: ["g", "s", ["x"]]
    right: ["c", "f", "true", "0", "0", "g", ["x"]]
    cost: 0
bounds:
  graph:
    "gt":
      criterion: "relaxed"
      normal: [1, 2]
      steps: "n + 1"
      nodes: "n"
      degree: 1
      by_argument: {steps: "x1 + 1", nodes: "x1"}
      paper:
        rank: 2
        d: 3
        steps: "(n^2 + n + 5)^1"
        nodes: "(n^2 + n + 5)^1 * (n^2 + n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "m^2 + m"}
  innermost:
    "f": {steps: "n + 1", degree: 1}
    "gt": {steps: "0", degree: 0}
    "g": {steps: "n + 1", degree: 1}
proof:
  graph:
  - kind: "table"
    criterion: "relaxed"
    functions:
    - {name: "gt", normal: [1, 2], closed: [1, 2], measure: [[1]], rank: 2}
    helper_ranks: [1]
    d: 3
    single_path: true
  innermost:
  - starts: ["gt"]
    changes:
    - {change: "sorts"}
    steps: []
  - starts: ["f"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "signed"
      counted: [1]
      sizes:
        "s": ["x1 + 1"]
        "s.1": ["x1 + 1"]
      ranks:
      - {rule: 1, rank: "x2 - x3"}
      facts:
      - constructor: "true"
        functions:
          "gt": ["x1 - x2 - 1"]
      guards:
      - {rule: 1, argument: 1, fact: 1, shows: "floor"}
  - starts: ["g"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [4]
      dimension: 1
      sizes:
        "s.2": ["x1 + 1"]
      costs:
        "g": ["x1"]
    - step: "signed"
      counted: [1]
      sizes:
        "s": ["x1 + 1"]
        "s.1": ["x1 + 1"]
      ranks:
      - {rule: 1, rank: "-x1 + x2 - x3"}
      facts:
      - constructor: "true"
        functions:
          "gt": ["x1 - x2 - 1"]
      guards:
      - {rule: 1, argument: 1, fact: 1, shows: "floor"}
      cut: [4]
  complete: true
