format: "ramify-certificate/1"
entries: ["not", "choose", "odd", "digit", "ripple", "add", "sum", "product"]
verdict: "polynomial"
program:
  matching: "first"
  symbols:
  - {name: "end", arity: 0}
  - {name: "o", arity: 1}
  - {name: "i", arity: 1}
  - {name: "false", arity: 0}
  - {name: "true", arity: 0}
  - {name: "not", arity: 1, semicolon: 0}
  - {name: "choose", arity: 3, semicolon: 0}
  - {name: "odd", arity: 1, semicolon: 0}
  - {name: "digit", arity: 2, semicolon: 0}
  - {name: "ripple", arity: 2, semicolon: 1}
  - {name: "add", arity: 4, semicolon: 2}
  - {name: "sum", arity: 2, semicolon: 2}
  - {name: "product", arity: 2, semicolon: 2}
  - {name: "rest", arity: 1, semicolon: 0, hidden: true}
  rules:
  - left: ["not", "false"]
    right: ["true"]
  - left: ["not", "true"]
    right: ["false"]
  - left: ["choose", "false", ["a"], []]
    right: [["a"]]
  - left: ["choose", "true", [], ["b"]]
    right: [["b"]]
  - left: ["odd", "i", []]
    right: ["true"]
  - left: ["odd", []]
    right: ["false"]
  - left: ["digit", ["bit"], ["y"]]
    right: ["choose", ["bit"], "o", ["y"], "i", ["y"]]
  - left: ["ripple", "end", ["y"]]
    right: ["i", ["y"]]
  - left: ["ripple", "o", ["clock"], "i", ["y"]]
    right: ["o", "ripple", ["clock"], ["y"]]
  - left: ["ripple", "i", ["clock"], "i", ["y"]]
    right: ["o", "ripple", ["clock"], ["y"]]
  - left: ["ripple", [], ["y"]]
    right: ["i", "rest", ["y"]]
  - left: ["add", "end", ["clock"], ["y"], ["carry"]]
    right: ["choose", ["carry"], ["y"], "ripple", ["clock"], ["y"]]
  - left: ["add", "o", ["x"], ["clock"], ["y"], ["carry"]]
    right: [{case: 1}, "odd", ["y"], ["bit"], "digit", "choose", ["carry"], ["bit"], "not", ["bit"], "add", ["x"], ["clock"], "rest", ["y"], "choose", ["carry"], "false", ["bit"]]
  - left: ["add", "i", ["x"], ["clock"], ["y"], ["carry"]]
    right: [{case: 1}, "odd", ["y"], ["bit"], "digit", "choose", ["carry"], "not", ["bit"], ["bit"], "add", ["x"], ["clock"], "rest", ["y"], "choose", ["carry"], ["bit"], "true"]
  - left: ["sum", ["x"], ["y"]]
    right: ["add", ["x"], ["y"], ["y"], "false"]
  - left: ["product", "end", []]
    right: ["end"]
  - left: ["product", "o", ["x"], ["y"]]
    right: ["o", "product", ["x"], ["y"]]
  - left: ["product", "i", ["x"], ["y"]]
    right: ["add", ["y"], "i", ["x"], "o", "product", ["x"], ["y"], "false"]
  - left: ["rest", "end"]
    right: ["end"]
  - left: ["rest", "o", ["x"]]
    right: [["x"]]
  - left: ["rest", "i", ["x"]]
    right: [["x"]]
bounds:
  graph:
    "not":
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
    "choose":
      criterion: "strict"
      normal: []
      steps: "1"
      nodes: "1"
      degree: 0
      by_argument: {steps: "1", nodes: "1"}
      paper:
        rank: 1
        d: 3
        steps: "(2*n + 7)^2 * (3*n + 1)"
        nodes: "(2*n + 7)^2 * (3*n + 1) * (n + 6)"
    "odd":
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
    "digit":
      criterion: "strict"
      normal: []
      steps: "2"
      nodes: "3"
      degree: 0
      by_argument: {steps: "2", nodes: "3"}
      paper:
        rank: 2
        d: 5
        steps: "(2*n + 11)^4 * (5*n + 1)"
        nodes: "(2*n + 11)^4 * (5*n + 1) * (n + 10)"
    "ripple":
      criterion: "extended"
      normal: [1]
      steps: "2*n"
      nodes: "2*n + 1"
      degree: 1
      by_argument: {steps: "2*x1", nodes: "2*x1 + 1"}
    "add":
      criterion: "extended"
      normal: [1, 2]
      steps: "2*n^2 + 9*n"
      nodes: "2*n^2 + 9*n + 1"
      degree: 2
      by_argument: {steps: "2*x1*x2 + 9*x1", nodes: "2*x1*x2 + 9*x1 + 1"}
    "sum":
      criterion: "extended"
      normal: [1, 2]
      steps: "2*n^2 + 9*n + 1"
      nodes: "2*n^2 + 9*n + 2"
      degree: 2
      by_argument: {steps: "2*x1*x2 + 9*x1 + 1", nodes: "2*x1*x2 + 9*x1 + 2"}
    "product":
      criterion: "extended"
      normal: [1, 2]
      steps: "2*n^3 + 9*n^2 + n + 1"
      nodes: "2*n^3 + 9*n^2 + 3*n"
      degree: 3
      by_argument: {steps: "2*x1^2*x2 + 9*x1*x2 + x1 + 1", nodes: "2*x1^2*x2 + 9*x1*x2 + 3*x1"}
  innermost: {}
proof:
  graph:
  - kind: "plain"
    criterion: "strict"
    functions:
    - {name: "not", normal: [], rank: 1}
    helper_ranks: []
    d: 1
  - kind: "plain"
    criterion: "strict"
    functions:
    - {name: "choose", normal: [], rank: 1}
    helper_ranks: []
    d: 3
  - kind: "plain"
    criterion: "strict"
    functions:
    - {name: "odd", normal: [], rank: 1}
    helper_ranks: []
    d: 1
  - kind: "plain"
    criterion: "strict"
    functions:
    - {name: "digit", normal: [], rank: 2}
    helper_ranks: []
    d: 5
  - kind: "plain"
    criterion: "strict"
    functions:
    - {name: "rest", normal: [], rank: 1}
    helper_ranks: []
    d: 1
  - kind: "chain"
    criterion: "extended"
    functions:
    - {name: "ripple", normal: [1], measure: [[1]]}
  - kind: "chain"
    criterion: "extended"
    functions:
    - {name: "add", normal: [1, 2], measure: [[1]]}
  - kind: "plain"
    criterion: "extended"
    functions:
    - {name: "sum", normal: [1, 2]}
  - kind: "table"
    criterion: "extended"
    functions:
    - {name: "product", normal: [1, 2], closed: [1], measure: [[1]]}
  complete: true
