format: "ramify-certificate/1"
entries: ["add", "mul", "square", "first", "pad", "count", "length"]
verdict: "polynomial"
program:
  matching: "first"
  symbols:
  - {name: "0", arity: 0}
  - {name: "s", arity: 1}
  - {name: "nil", arity: 0}
  - {name: "cons", arity: 2}
  - {name: "ε", arity: 0}
  - {name: "α", arity: 1}
  - {name: "add", arity: 2, semicolon: 1}
  - {name: "mul", arity: 2, semicolon: 2}
  - {name: "square", arity: 1, semicolon: 1}
  - {name: "first", arity: 1, semicolon: 0}
  - {name: "pad", arity: 2, semicolon: 1}
  - {name: "count", arity: 1}
  - {name: "length", arity: 1, semicolon: 1}
  - {name: "pred", arity: 1, semicolon: 0, hidden: true}
  - {name: "head", arity: 1, semicolon: 0, hidden: true}
  - {name: "tail", arity: 1, semicolon: 0, hidden: true}
  - {name: "rest", arity: 1, semicolon: 0, hidden: true}
  - {name: "add.proj1", arity: 1, semicolon: 0, hidden: true}
  - {name: "add.comp2", arity: 3, semicolon: 1, hidden: true}
  - {name: "add.proj3", arity: 3, semicolon: 1, hidden: true}
  - {name: "mul.const1", arity: 1, semicolon: 1, hidden: true}
  - {name: "mul.comp2", arity: 3, semicolon: 2, hidden: true}
  - {name: "mul.proj3", arity: 3, semicolon: 2, hidden: true}
  - {name: "first.proj1", arity: 1, semicolon: 0, hidden: true}
  - {name: "first.const2", arity: 1, semicolon: 0, hidden: true}
  - {name: "first.cond3", arity: 3, semicolon: 0, hidden: true}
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
  - left: ["first", ["y"]]
    right: ["first.cond3", "first.proj1", ["y"], "first.const2", ["y"], "head", ["y"]]
  - left: ["first.proj1", ["y"]]
    right: [["y"]]
  - left: ["first.const2", ["y"]]
    right: ["0"]
  - left: ["first.cond3", "nil", ["y1"], ["y2"]]
    right: [["y1"]]
  - left: ["first.cond3", "cons", [], [], ["y1"], ["y2"]]
    right: [["y2"]]
  - left: ["pad", ["x'"], ["xs"]]
    right: [{case: 1}, "s", "s", ["x'"], ["y"], "cons", ["y"], "cons", "s", "s", "s", "0", ["xs"]]
  - left: ["count", "nil"]
    right: ["0"]
  - left: ["count", "cons", ["x"], ["xs"]]
    right: [{case: 2}, ["x"], "0", "count", ["xs"], "s", [], "s", "count", ["xs"]]
  - left: ["length", "ε"]
    right: ["0"]
  - left: ["length", "α", ["w"]]
    right: ["s", "length", ["w"]]
  - left: ["pred", "0"]
    right: ["0"]
  - left: ["pred", "s", ["x"]]
    right: [["x"]]
  - left: ["head", "nil"]
    right: ["nil"]
  - left: ["head", "cons", ["x"], []]
    right: [["x"]]
  - left: ["tail", "nil"]
    right: ["nil"]
  - left: ["tail", "cons", [], ["x"]]
    right: [["x"]]
  - left: ["rest", "ε"]
    right: ["ε"]
  - left: ["rest", "α", ["x"]]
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
    "first":
      criterion: "strict"
      normal: []
      steps: "5"
      nodes: "4"
      degree: 0
      by_argument: {steps: "5", nodes: "4"}
      paper:
        rank: 2
        d: 5
        steps: "(2*n + 11)^4 * (5*n + 1)"
        nodes: "(2*n + 11)^4 * (5*n + 1) * (n + 10)"
    "pad":
      criterion: "strict"
      normal: [1]
      steps: "2"
      nodes: "8"
      degree: 0
      by_argument: {steps: "2", nodes: "8"}
      paper:
        rank: 2
        d: 10
        steps: "(2*n + 21)^4 * (10*n + 1)"
        nodes: "(2*n + 21)^4 * (10*n + 1) * (n + 20)"
    "count":
      criterion: "strict"
      normal: [1]
      steps: "2*n + 1"
      nodes: "n"
      degree: 1
      by_argument: {steps: "2*x1 + 1", nodes: "x1"}
      paper:
        rank: 3
        d: 4
        steps: "(2*n + 9)^6 * (4*n + 1)"
        nodes: "(2*n + 9)^6 * (4*n + 1) * (n + 8)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "2*m"}
    "length":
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
    "add": {steps: "3*n", degree: 1}
    "mul": {steps: "3*n^2 + 3*n", degree: 2}
    "square": {steps: "3*n^2 + 3*n + 1", degree: 2}
    "first": {steps: "5", degree: 0}
    "pad": {steps: "2", degree: 0}
    "count": {steps: "n", degree: 1}
    "length": {steps: "n", degree: 1}
proof:
  graph:
  - kind: "plain"
    criterion: "strict"
    functions:
    - {name: "add.proj1", normal: [], rank: 1}
    helper_ranks: []
    d: 2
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
    d: 2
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
  - kind: "plain"
    criterion: "strict"
    functions:
    - {name: "first.proj1", normal: [], rank: 1}
    helper_ranks: []
    d: 2
  - kind: "plain"
    criterion: "strict"
    functions:
    - {name: "first.const2", normal: [], rank: 1}
    helper_ranks: []
    d: 2
  - kind: "plain"
    criterion: "strict"
    functions:
    - {name: "head", normal: [], rank: 1}
    helper_ranks: []
    d: 2
  - kind: "plain"
    criterion: "strict"
    functions:
    - {name: "first.cond3", normal: [], rank: 1}
    helper_ranks: []
    d: 3
  - kind: "plain"
    criterion: "strict"
    functions:
    - {name: "first", normal: [], rank: 2}
    helper_ranks: []
    d: 5
  - kind: "plain"
    criterion: "strict"
    functions:
    - {name: "pad", normal: [1], rank: 2}
    helper_ranks: [1]
    d: 10
  - kind: "table"
    criterion: "strict"
    functions:
    - {name: "count", normal: [1], closed: [1], measure: [[1]], rank: 3}
    helper_ranks: [1, 2]
    d: 4
  - kind: "table"
    criterion: "strict"
    functions:
    - {name: "length", normal: [1], closed: [1], measure: [[1]], rank: 2}
    helper_ranks: [1]
    d: 2
  innermost:
  - starts: ["add"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [1, 2, 3, 4, 5]
      dimension: 1
      sizes:
        "0": ["1"]
        "s": ["x1 + 1"]
      costs:
        "add": ["3*x1"]
        "add.proj1": ["1"]
        "add.comp2": ["2"]
        "add.proj3": ["1"]
  - starts: ["mul"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
      dimension: 1
      sizes:
        "0": ["1"]
        "s": ["x1 + 1"]
        "0.2": ["1"]
        "s.3": ["x1 + 1"]
      costs:
        "mul": ["3*x1*x2 + 3*x1"]
        "mul.const1": ["1"]
        "mul.comp2": ["3*x2 + 2"]
        "mul.proj3": ["1"]
        "add": ["3*x1"]
        "add.proj1": ["1"]
        "add.comp2": ["2"]
        "add.proj3": ["1"]
  - starts: ["square"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]
      dimension: 1
      sizes:
        "0": ["1"]
        "s": ["x1 + 1"]
      costs:
        "square": ["3*x1^2 + 3*x1 + 1"]
        "mul": ["3*x1*x2 + 3*x1"]
        "mul.const1": ["1"]
        "mul.comp2": ["3*x2 + 2"]
        "mul.proj3": ["1"]
        "add": ["3*x1"]
        "add.proj1": ["1"]
        "add.comp2": ["2"]
        "add.proj3": ["1"]
  - starts: ["first"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [1, 2, 3, 4, 5, 6, 7]
      dimension: 1
      costs:
        "first": ["5"]
        "first.proj1": ["1"]
        "first.const2": ["1"]
        "head": ["1"]
        "first.cond3": ["1"]
  - starts: ["pad"]
    changes:
    - {change: "sorts"}
    steps:
    - {step: "propagation", counted: [1]}
    - {step: "propagation", counted: [2]}
  - starts: ["count"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [1, 2, 3, 4]
      dimension: 1
      sizes:
        "nil": ["1"]
        "cons": ["x1 + x2 + 1"]
        "s": ["1"]
        "0.2": ["1"]
      costs:
        "count": ["x1"]
        "count.1": ["x1 + x2"]
  - starts: ["length"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [1, 2]
      dimension: 1
      sizes:
        "ε": ["1"]
        "α": ["x1 + 1"]
      costs:
        "length": ["x1"]
  complete: true
