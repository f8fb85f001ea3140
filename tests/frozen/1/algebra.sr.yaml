format: "ramify-certificate/1"
entries: ["add", "mul", "square"]
verdict: "polynomial"
program:
  matching: "first"
  symbols:
  - {name: "0", arity: 0}
  - {name: "s", arity: 1}
  - {name: "add", arity: 2, semicolon: 1}
  - {name: "mul", arity: 2, semicolon: 2}
  - {name: "square", arity: 1, semicolon: 1}
  - {name: "pred", arity: 1, semicolon: 0, hidden: true}
  - {name: "add.proj1", arity: 1, semicolon: 0, hidden: true}
  - {name: "add.comp2", arity: 3, semicolon: 1, hidden: true}
  - {name: "add.proj3", arity: 3, semicolon: 1, hidden: true}
  - {name: "mul.const1", arity: 1, semicolon: 1, hidden: true}
  - {name: "mul.comp2", arity: 3, semicolon: 2, hidden: true}
  - {name: "mul.proj3", arity: 3, semicolon: 2, hidden: true}
  rules:
  - left: ["add", "0", ["z"]]
    right: ["add.proj1", ["z"]]
  - left: ["add", "s", ["x"], ["z"]]
    right: ["add.comp2", ["x"], ["z"], "add", ["x"], ["z"]]
  - left: ["add.proj1", ["y"]]
    right: [["y"]]
  - left: ["add.comp2", ["x"], ["y1"], ["y2"]]
    right: ["s", "add.proj3", ["x"], ["y1"], ["y2"]]
  - left: ["add.proj3", ["x"], ["y1"], ["y2"]]
    right: [["y2"]]
  - left: ["mul", "0", ["y"]]
    right: ["mul.const1", ["y"]]
  - left: ["mul", "s", ["x"], ["y"]]
    right: ["mul.comp2", ["x"], ["y"], "mul", ["x"], ["y"]]
  - left: ["mul.const1", ["x"]]
    right: ["0"]
  - left: ["mul.comp2", ["x1"], ["x2"], ["y"]]
    right: ["add", ["x2"], "mul.proj3", ["x1"], ["x2"], ["y"]]
  - left: ["mul.proj3", ["x1"], ["x2"], ["y"]]
    right: [["y"]]
  - left: ["square", ["x"]]
    right: ["mul", ["x"], ["x"]]
  - left: ["pred", "0"]
    right: ["0"]
  - left: ["pred", "s", ["x"]]
    right: [["x"]]
bounds:
  graph:
    "add":
      criterion: "strict"
      normal: [1]
      steps: "2*n + 1"
      nodes: "2*n"
      degree: 1
      by_argument: {steps: "2*x1 + 1", nodes: "2*x1"}
      paper:
        rank: 3
        d: 5
        steps: "(2*n + 11)^6 * (5*n + 1)"
        nodes: "(2*n + 11)^6 * (5*n + 1) * (n + 10)"
        unfolding: {variables: 1, left_nodes: "m + 2", right_nodes: "2*m"}
    "mul":
      criterion: "strict"
      normal: [1, 2]
      steps: "2*n^2 + 3*n + 1"
      nodes: "2*n^2 + n"
      degree: 2
      by_argument: {steps: "2*x1*x2 + 3*x1 + 1", nodes: "2*x1*x2 + x1"}
      paper:
        rank: 5
        d: 5
        steps: "(2*n + 11)^10 * (5*n + 1)"
        nodes: "(2*n + 11)^10 * (5*n + 1) * (n + 10)"
        unfolding: {variables: 1, left_nodes: "m + 2", right_nodes: "2*m"}
    "square":
      criterion: "strict"
      normal: [1]
      steps: "2*n^2 + 3*n + 2"
      nodes: "2*n^2 + n + 1"
      degree: 2
      by_argument: {steps: "2*x1^2 + 3*x1 + 2", nodes: "2*x1^2 + x1 + 1"}
      paper:
        rank: 6
        d: 5
        steps: "(2*n + 11)^12 * (5*n + 1)"
        nodes: "(2*n + 11)^12 * (5*n + 1) * (n + 10)"
  innermost: {}
proof:
  graph:
  - kind: "plain"
    criterion: "strict"
    functions:
    - {name: "add.proj1", normal: [], rank: 1}
    helper_ranks: []
    d: 1
  - kind: "plain"
    criterion: "strict"
    functions:
    - {name: "add.proj3", normal: [1], rank: 1}
    helper_ranks: []
    d: 3
  - kind: "plain"
    criterion: "strict"
    functions:
    - {name: "add.comp2", normal: [1], rank: 2}
    helper_ranks: []
    d: 5
  - kind: "table"
    criterion: "strict"
    functions:
    - {name: "add", normal: [1], closed: [1], measure: [[1]], rank: 3}
    helper_ranks: []
    d: 5
  - kind: "plain"
    criterion: "strict"
    functions:
    - {name: "mul.const1", normal: [1], rank: 1}
    helper_ranks: []
    d: 1
  - kind: "plain"
    criterion: "strict"
    functions:
    - {name: "mul.proj3", normal: [1, 2], rank: 1}
    helper_ranks: []
    d: 3
  - kind: "plain"
    criterion: "strict"
    functions:
    - {name: "mul.comp2", normal: [1, 2], rank: 4}
    helper_ranks: []
    d: 5
  - kind: "table"
    criterion: "strict"
    functions:
    - {name: "mul", normal: [1, 2], closed: [1], measure: [[1]], rank: 5}
    helper_ranks: []
    d: 5
  - kind: "plain"
    criterion: "strict"
    functions:
    - {name: "square", normal: [1], rank: 6}
    helper_ranks: []
    d: 5
  complete: true
