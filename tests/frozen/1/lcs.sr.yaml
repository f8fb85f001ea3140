format: "ramify-certificate/1"
entries: ["max", "lcs"]
verdict: "polynomial"
program:
  matching: "first"
  symbols:
  - {name: "ε", arity: 0}
  - {name: "a", arity: 1}
  - {name: "b", arity: 1}
  - {name: "0", arity: 0}
  - {name: "s", arity: 1}
  - {name: "max", arity: 3, semicolon: 1}
  - {name: "lcs", arity: 2, semicolon: 2}
  - {name: "rest", arity: 1, semicolon: 0, hidden: true}
  - {name: "pred", arity: 1, semicolon: 0, hidden: true}
  rules:
  - left: ["max", [], "0", ["n"]]
    right: [["n"]]
  - left: ["max", [], ["m"], "0"]
    right: [["m"]]
  - left: ["max", "ε", ["m"], []]
    right: [["m"]]
  - left: ["max", "a", ["k"], "s", ["m"], "s", ["n"]]
    right: ["s", "max", ["k"], ["m"], ["n"]]
  - left: ["max", "b", ["k"], "s", ["m"], "s", ["n"]]
    right: ["s", "max", ["k"], ["m"], ["n"]]
  - left: ["lcs", "ε", []]
    right: ["0"]
  - left: ["lcs", [], "ε"]
    right: ["0"]
  - left: ["lcs", "a", ["x"], "a", ["y"]]
    right: ["s", "lcs", ["x"], ["y"]]
  - left: ["lcs", "b", ["x"], "b", ["y"]]
    right: ["s", "lcs", ["x"], ["y"]]
  - left: ["lcs", "a", ["x"], "b", ["y"]]
    right: ["max", "a", ["x"], "lcs", ["x"], "b", ["y"], "lcs", "a", ["x"], ["y"]]
  - left: ["lcs", "b", ["x"], "a", ["y"]]
    right: ["max", "b", ["x"], "lcs", ["x"], "a", ["y"], "lcs", "b", ["x"], ["y"]]
  - left: ["rest", "ε"]
    right: ["ε"]
  - left: ["rest", "a", ["x"]]
    right: [["x"]]
  - left: ["rest", "b", ["x"]]
    right: [["x"]]
  - left: ["pred", "0"]
    right: ["0"]
  - left: ["pred", "s", ["x"]]
    right: [["x"]]
bounds:
  graph:
    "max":
      criterion: "extended"
      normal: [1]
      steps: "n"
      nodes: "n + 1"
      degree: 1
      by_argument: {steps: "x1", nodes: "x1 + 1"}
    "lcs":
      criterion: "extended"
      normal: [1, 2]
      steps: "n^3 + n^2 + 1"
      nodes: "n^3 + n^2"
      degree: 3
      by_argument: {steps: "x1^2*x2 + x1*x2 + 1", nodes: "x1^2*x2 + x1*x2"}
  innermost:
    "max": {steps: "n + 1", degree: 1}
proof:
  graph:
  - kind: "chain"
    criterion: "extended"
    functions:
    - {name: "max", normal: [1], measure: [[1]]}
  - kind: "table"
    criterion: "extended"
    functions:
    - {name: "lcs", normal: [1, 2], closed: [1, 2], measure: [[1, 2]]}
  innermost:
  - starts: ["max"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [1, 2, 3, 4, 5]
      dimension: 1
      sizes:
        "a": ["x1 + 1"]
        "b": ["x1 + 1"]
      costs:
        "max": ["x1 + 1"]
  complete: true
