format: "ramify-certificate/1"
entries: ["compare", "member", "insert"]
verdict: "polynomial"
program:
  matching: "first"
  symbols:
  - {name: "0", arity: 0}
  - {name: "s", arity: 1}
  - {name: "false", arity: 0}
  - {name: "true", arity: 0}
  - {name: "less", arity: 0}
  - {name: "equal", arity: 0}
  - {name: "greater", arity: 0}
  - {name: "leaf", arity: 0}
  - {name: "node", arity: 3}
  - {name: "compare", arity: 2}
  - {name: "member", arity: 2}
  - {name: "insert", arity: 2}
  - {name: "pred", arity: 1, semicolon: 0, hidden: true}
  - {name: "left", arity: 1, semicolon: 0, hidden: true}
  - {name: "key", arity: 1, semicolon: 0, hidden: true}
  - {name: "right", arity: 1, semicolon: 0, hidden: true}
  rules:
  - left: ["compare", "0", "0"]
    right: ["equal"]
  - left: ["compare", "0", "s", []]
    right: ["less"]
  - left: ["compare", "s", [], "0"]
    right: ["greater"]
  - left: ["compare", "s", ["x"], "s", ["y"]]
    right: ["compare", ["x"], ["y"]]
  - left: ["member", [], "leaf"]
    right: ["false"]
  - left: ["member", ["x"], "node", ["l"], ["k"], ["r"]]
    right: [{case: 3}, "compare", ["x"], ["k"], "less", "member", ["x"], ["l"], "equal", "true", "greater", "member", ["x"], ["r"]]
  - left: ["insert", ["x"], "leaf"]
    right: ["node", "leaf", ["x"], "leaf"]
  - left: ["insert", ["x"], "node", ["l"], ["k"], ["r"]]
    right: [{case: 3}, "compare", ["x"], ["k"], "less", "node", "insert", ["x"], ["l"], ["k"], ["r"], "equal", "node", ["l"], ["k"], ["r"], "greater", "node", ["l"], ["k"], "insert", ["x"], ["r"]]
  - left: ["pred", "0"]
    right: ["0"]
  - left: ["pred", "s", ["x"]]
    right: [["x"]]
  - left: ["left", "leaf"]
    right: ["leaf"]
  - left: ["left", "node", ["x"], [], []]
    right: [["x"]]
  - left: ["key", "leaf"]
    right: ["leaf"]
  - left: ["key", "node", [], ["x"], []]
    right: [["x"]]
  - left: ["right", "leaf"]
    right: ["leaf"]
  - left: ["right", "node", [], [], ["x"]]
    right: [["x"]]
bounds:
  graph:
    "compare":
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
    "member":
      criterion: "relaxed"
      normal: [1, 2]
      steps: "n^2 + 3*n + 1"
      nodes: "n^2 + n"
      degree: 2
      by_argument: {steps: "x1*x2 + 3*x2 + 1", nodes: "x1*x2 + x2"}
      paper:
        rank: 4
        d: 6
        steps: "(n^2 + n + 8)^3"
        nodes: "(n^2 + n + 8)^3 * (n^2 + n + 6)"
        unfolding: {variables: 1, left_nodes: "m + 2", right_nodes: "2*m + 1"}
    "insert":
      criterion: "relaxed"
      normal: [1, 2]
      steps: "n^2 + 3*n + 1"
      nodes: "n^2 + n"
      degree: 2
      by_argument: {steps: "x1*x2 + 3*x2 + 1", nodes: "x1*x2 + x2"}
      paper:
        rank: 4
        d: 9
        steps: "(n^2 + n + 11)^3"
        nodes: "(n^2 + n + 11)^3 * (n^2 + n + 9)"
        unfolding: {variables: 1, left_nodes: "m + 2", right_nodes: "2*m + 1"}
  innermost:
    "compare": {steps: "n", degree: 1}
    "member": {steps: "2*n", degree: 1}
    "insert": {steps: "2*n", degree: 1}
proof:
  graph:
  - kind: "table"
    criterion: "relaxed"
    functions:
    - {name: "compare", normal: [1, 2], closed: [1, 2], measure: [[1]], rank: 2}
    helper_ranks: [1]
    d: 3
    single_path: true
  - kind: "table"
    criterion: "relaxed"
    functions:
    - {name: "member", normal: [1, 2], closed: [2], measure: [[2]], rank: 4}
    helper_ranks: [1, 3]
    d: 6
  - kind: "table"
    criterion: "relaxed"
    functions:
    - {name: "insert", normal: [1, 2], closed: [2], measure: [[2]], rank: 4}
    helper_ranks: [1, 3]
    d: 9
  innermost:
  - starts: ["compare"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [1, 2, 3, 4]
      dimension: 1
      sizes:
        "0": ["1"]
        "s.2": ["x1 + 1"]
      costs:
        "compare": ["x1"]
  - starts: ["member"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [5, 6, 7, 8, 9]
      dimension: 1
      sizes:
        "compare": ["x2"]
        "equal": ["1"]
        "s": ["x1 + 1"]
        "less": ["1"]
        "greater": ["1"]
        "leaf": ["1"]
        "node": ["x1 + x2 + x3 + 1"]
        "0.2": ["1"]
      costs:
        "member": ["x2"]
        "member.1": ["x1 + x3 + x4"]
    - step: "round"
      counted: [1, 2, 3, 4]
      dimension: 1
      sizes:
        "s": ["x1 + 1"]
        "node": ["x1 + x2 + x3"]
        "0.2": ["1"]
      costs:
        "member": ["x2"]
        "compare": ["x2"]
        "member.1": ["x3 + x4"]
  - starts: ["insert"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [5, 6, 7, 8, 9]
      dimension: 1
      sizes:
        "compare": ["x2"]
        "0": ["1"]
        "equal": ["1"]
        "s": ["x1 + 1"]
        "less": ["1"]
        "greater": ["1"]
        "leaf": ["1"]
        "node": ["x1 + x2 + x3 + 1"]
      costs:
        "insert": ["x2"]
        "insert.1": ["x1 + x3 + x5"]
    - step: "round"
      counted: [1, 2, 3, 4]
      dimension: 1
      sizes:
        "s": ["x1 + 1"]
        "node": ["x1 + x2 + x3 + 1"]
      costs:
        "insert": ["x2"]
        "compare": ["x2 + 1"]
        "insert.1": ["x3 + x5"]
  complete: true
