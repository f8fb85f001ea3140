format: "ramify-certificate/1"
entries: ["add", "mul", "cube"]
verdict: "polynomial"
program:
  matching: "first"
  symbols:
  - {name: "0", arity: 0}
  - {name: "s", arity: 1}
  - {name: "add", arity: 2, semicolon: 1}
  - {name: "mul", arity: 2, semicolon: 2}
  - {name: "cube", arity: 1, semicolon: 1}
  - {name: "pred", arity: 1, semicolon: 0, hidden: true}
  rules:
  - left: ["add", "0", ["y"]]
    right: [["y"]]
  - left: ["add", "s", ["x"], ["y"]]
    right: ["s", "add", ["x"], ["y"]]
  - left: ["mul", "0", ["y"]]
    right: ["0"]
  - left: ["mul", "s", ["x"], ["y"]]
    right: ["add", ["y"], "mul", ["x"], ["y"]]
  - left: ["cube", ["x"]]
    right: ["mul", ["x"], "mul", ["x"], ["x"]]
  - left: ["pred", "0"]
    right: ["0"]
  - left: ["pred", "s", ["x"]]
    right: [["x"]]
bounds:
  graph:
    "add":
      criterion: "strict"
      normal: [1]
      steps: "n + 1"
      nodes: "n"
      degree: 1
      by_argument: {steps: "x1 + 1", nodes: "x1"}
      paper:
        rank: 2
        d: 3
        steps: "(2*n + 7)^4 * (3*n + 1)"
        nodes: "(2*n + 7)^4 * (3*n + 1) * (n + 6)"
        unfolding: {variables: 1, left_nodes: "m + 2", right_nodes: "2*m + 1"}
    "mul":
      criterion: "strict"
      normal: [1, 2]
      steps: "n^2 + 2*n + 1"
      nodes: "n^2 + n"
      degree: 2
      by_argument: {steps: "x1*x2 + 2*x1 + 1", nodes: "x1*x2 + x1"}
      paper:
        rank: 4
        d: 3
        steps: "(2*n + 7)^8 * (3*n + 1)"
        nodes: "(2*n + 7)^8 * (3*n + 1) * (n + 6)"
        unfolding: {variables: 1, left_nodes: "m + 2", right_nodes: "2*m + 1"}
    "cube":
      criterion: "extended"
      normal: [1]
      steps: "n^3 + 3*n^2 + 4*n + 3"
      nodes: "n^3 + 3*n^2 + 2*n + 1"
      degree: 3
      by_argument: {steps: "x1^3 + 3*x1^2 + 4*x1 + 3", nodes: "x1^3 + 3*x1^2 + 2*x1 + 1"}
  innermost:
    "add": {steps: "n", degree: 1}
    "mul": {steps: "n^2 + n", degree: 2}
    "cube": {steps: "n^3 + n^2 + 3*n + 1", degree: 3}
proof:
  graph:
  - kind: "table"
    criterion: "strict"
    functions:
    - {name: "add", normal: [1], closed: [1], measure: [[1]], rank: 2}
    helper_ranks: [1]
    d: 3
  - kind: "table"
    criterion: "strict"
    functions:
    - {name: "mul", normal: [1, 2], closed: [1], measure: [[1]], rank: 4}
    helper_ranks: [3]
    d: 3
  - kind: "plain"
    criterion: "extended"
    functions:
    - {name: "cube", normal: [1]}
  innermost:
  - starts: ["add"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [1, 2]
      dimension: 1
      sizes:
        "0": ["1"]
        "s": ["x1 + 1"]
      costs:
        "add": ["x1"]
  - starts: ["mul"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [3, 4]
      dimension: 1
      sizes:
        "0.2": ["1"]
        "s.4": ["x1 + 1"]
      costs:
        "mul": ["x1"]
    - step: "round"
      counted: [1, 2]
      dimension: 1
      sizes:
        "0": ["1"]
        "s": ["x1 + 1"]
      costs:
        "add": ["x1"]
      cut: [4]
      peaks:
        "mul": ["x2"]
  - starts: ["cube"]
    changes:
    - {change: "copy", rule: 5, position: 3}
    - {change: "sorts"}
    steps:
    - {step: "propagation", counted: [5]}
    - step: "round"
      counted: [6, 7]
      dimension: 1
      sizes:
        "0.4": ["1"]
        "s.6": ["x1 + 1"]
      costs:
        "cube": ["x1"]
        "mul.1": ["x1"]
    - step: "round"
      counted: [8, 9]
      dimension: 1
      sizes:
        "0.4": ["1"]
        "s.6": ["x1 + 1"]
      costs:
        "add.2": ["x1"]
      cut: [7]
      peaks:
        "cube": ["x1"]
        "mul.1": ["x2"]
    - step: "round"
      counted: [3, 4]
      dimension: 1
      sizes:
        "0.4": ["1"]
        "s.6": ["x1 + 1"]
      costs:
        "cube": ["x1"]
        "mul": ["x1"]
    - step: "round"
      counted: [1, 2]
      dimension: 1
      sizes:
        "s": ["x1 + 1"]
        "add.2": ["x2"]
      costs:
        "add": ["x1 + 1"]
      cut: [4]
      peaks:
        "cube": ["1"]
        "mul": ["x2 + 1"]
      growths:
      - {rule: 9, by: 1}
  complete: true
