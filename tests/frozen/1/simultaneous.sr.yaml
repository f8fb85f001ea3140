format: "ramify-certificate/1"
entries: ["f0", "f1"]
verdict: "polynomial"
program:
  matching: "first"
  symbols:
  - {name: "ε", arity: 0}
  - {name: "c", arity: 2}
  - {name: "even", arity: 4}
  - {name: "odd", arity: 4}
  - {name: "f0", arity: 2, semicolon: 1}
  - {name: "f1", arity: 2, semicolon: 1}
  - {name: "left", arity: 1, semicolon: 0, hidden: true}
  - {name: "right", arity: 1, semicolon: 0, hidden: true}
  rules:
  - left: ["f0", "ε", ["w"]]
    right: [["w"]]
  - left: ["f0", "c", ["x"], ["y"], ["w"]]
    right: ["even", "f0", ["x"], ["w"], "f0", ["y"], ["w"], "f1", ["x"], ["w"], "f1", ["y"], ["w"]]
  - left: ["f1", "ε", ["w"]]
    right: ["ε"]
  - left: ["f1", "c", ["x"], ["y"], ["w"]]
    right: ["odd", "f0", ["x"], ["w"], "f0", ["y"], ["w"], "f1", ["x"], ["w"], "f1", ["y"], ["w"]]
  - left: ["left", "ε"]
    right: ["ε"]
  - left: ["left", "c", ["x"], []]
    right: [["x"]]
  - left: ["right", "ε"]
    right: ["ε"]
  - left: ["right", "c", [], ["x"]]
    right: [["x"]]
bounds:
  graph:
    "f0":
      criterion: "relaxed"
      normal: [1]
      steps: "2*n + 1"
      nodes: "2*n"
      degree: 1
      by_argument: {steps: "2*x1 + 1", nodes: "2*x1"}
      paper:
        rank: 2
        d: 6
        steps: "(3*n + 8)^1"
        nodes: "(3*n + 8)^1 * (3*n + 6)"
        unfolding: {variables: 1, left_nodes: "m + 2", right_nodes: "3*m + 1"}
    "f1":
      criterion: "relaxed"
      normal: [1]
      steps: "2*n + 1"
      nodes: "2*n"
      degree: 1
      by_argument: {steps: "2*x1 + 1", nodes: "2*x1"}
      paper:
        rank: 2
        d: 6
        steps: "(3*n + 8)^1"
        nodes: "(3*n + 8)^1 * (3*n + 6)"
        unfolding: {variables: 1, left_nodes: "m + 2", right_nodes: "3*m + 1"}
  innermost: {}
proof:
  graph:
  - kind: "table"
    criterion: "relaxed"
    functions:
    - {name: "f0", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f1", normal: [1], closed: [1], measure: [[1]], rank: 2}
    helper_ranks: [1, 1]
    d: 6
  complete: true
