format: "ramify-certificate/1"
entries: ["gcd", "leq", "sub"]
verdict: "polynomial"
program:
  matching: "first"
  symbols:
  - {name: "0", arity: 0}
  - {name: "s", arity: 1}
  - {name: "true", arity: 0}
  - {name: "false", arity: 0}
  - {name: "gcd", arity: 2}
  - {name: "leq", arity: 2}
  - {name: "sub", arity: 2}
  rules:
  - left: ["gcd", "0", ["y"]]
    right: [["y"]]
  - left: ["gcd", ["x"], "0"]
    right: [["x"]]
  - left: ["gcd", ["x"], ["y"]]
    right: [{case: 2}, "leq", ["x"], ["y"], "true", "gcd", ["x"], "sub", ["y"], ["x"], "false", "gcd", "sub", ["x"], ["y"], ["y"]]
  - left: ["leq", "0", []]
    right: ["true"]
  - left: ["leq", "s", [], "0"]
    right: ["false"]
  - left: ["leq", "s", ["x"], "s", ["y"]]
    right: ["leq", ["x"], ["y"]]
  - left: ["sub", ["x"], "0"]
    right: [["x"]]
  - left: ["sub", "0", []]
    right: ["0"]
  - left: ["sub", "s", ["x"], "s", ["y"]]
    right: ["sub", ["x"], ["y"]]
bounds:
  graph:
    "leq":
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
    "sub":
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
    "gcd": {steps: "10*n^2 + 52*n + 21", degree: 2}
    "leq": {steps: "n", degree: 1}
    "sub": {steps: "n + 1", degree: 1}
proof:
  graph:
  - kind: "table"
    criterion: "relaxed"
    functions:
    - {name: "leq", normal: [1, 2], closed: [1, 2], measure: [[1]], rank: 2}
    helper_ranks: [1]
    d: 3
    single_path: true
  - kind: "table"
    criterion: "relaxed"
    functions:
    - {name: "sub", normal: [1, 2], closed: [1, 2], measure: [[1]], rank: 2}
    helper_ranks: [1]
    d: 3
    single_path: true
  innermost:
  - starts: ["leq"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [1, 2, 3]
      dimension: 1
      sizes:
        "0": ["1"]
        "s": ["x1 + 1"]
      costs:
        "leq": ["x1"]
  - starts: ["sub"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [1, 2, 3]
      dimension: 1
      sizes:
        "s": ["x1 + 1"]
      costs:
        "sub": ["x1 + 1"]
  - starts: ["gcd"]
    changes:
    - {change: "sorts"}
    - {change: "split", rule: 10, position: 3}
    - {change: "drop", rule: 10}
    - {change: "split", rule: 3, position: 2}
    - {change: "split", rule: 5, position: 3}
    - {change: "drop", rule: 5}
    - {change: "split", rule: 4, position: 4}
    - {change: "drop", rule: 4}
    - {change: "drop", rule: 3}
    - {change: "split", rule: 2, position: 2}
    - {change: "drop", rule: 2}
    - {change: "inline", rule: 4, position: 2}
    - {change: "inline", rule: 4, position: 2}
    - {change: "inline", rule: 5, position: 1}
    - {change: "inline", rule: 5, position: 2}
    - {change: "inline", rule: 5, position: 2}
    - {change: "inline", rule: 4, position: 1}
    - {change: "inline", rule: 4, position: 4}
    - {change: "inline", rule: 4, position: 4}
    - {change: "inline", rule: 8, position: 2}
    - {change: "inline", rule: 9, position: 2}
    - {change: "inline", rule: 10, position: 2}
    - {change: "inline", rule: 10, position: 1}
    - {change: "inline", rule: 11, position: 3}
    - {change: "inline", rule: 13, position: 1}
    - {change: "inline", rule: 12, position: 1}
    - {change: "inline", rule: 11, position: 1}
    - {change: "inline", rule: 16, position: 2}
    - {change: "inline", rule: 18, position: 1}
    - {change: "inline", rule: 17, position: 1}
    steps:
    - {step: "propagation", counted: [10]}
    - step: "round"
      counted: [1, 6]
      dimension: 1
      sizes:
        "sub": ["x1"]
        "s": ["x1 + 1"]
      costs:
        "gcd": ["x1 + x2 + 1"]
        "gcd.1": ["x1 + x2 + x3"]
    - step: "round"
      counted: [21, 22, 23]
      dimension: 1
      sizes:
        "sub": ["x1"]
        "s": ["x1 + 1"]
      costs:
        "leq": ["x1 + 2"]
      cut: [6]
      peaks:
        "gcd": ["x1"]
        "gcd.1": ["x2"]
    - {step: "propagation", counted: [20]}
    - {step: "propagation", counted: [19]}
    - {step: "propagation", counted: [15]}
    - {step: "propagation", counted: [14]}
    - step: "round"
      counted: [24, 25, 26, 27]
      dimension: 1
      sizes:
        "sub": ["x1"]
        "s": ["x1 + 1"]
      costs:
        "sub": ["x1 + 2"]
      cut: [14, 19]
      peaks:
        "gcd": ["x1 + x2"]
        "gcd.1": ["x2 + x3"]
    - {step: "propagation", counted: [9]}
    - step: "round"
      counted: [5]
      dimension: 1
      sizes:
        "sub": ["x1"]
        "s": ["x1 + 1"]
      costs:
        "gcd": ["x1"]
        "gcd.1": ["x2"]
    - step: "round"
      counted: [2, 4]
      dimension: 1
      sizes:
        "sub": ["x1"]
        "0": ["1"]
        "s": ["x1 + 1"]
      costs:
        "gcd": ["x2"]
        "gcd.1": ["x3"]
    - {step: "propagation", counted: [8]}
    - {step: "propagation", counted: [7]}
    - {step: "propagation", counted: [3]}
  complete: true
