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
  innermost:
    "not": {steps: "1", degree: 0}
    "choose": {steps: "1", degree: 0}
    "odd": {steps: "1", degree: 0}
    "digit": {steps: "2", degree: 0}
    "ripple": {steps: "n + 2", degree: 1}
    "add": {steps: "12*n", degree: 1}
    "sum": {steps: "12*n + 1", degree: 1}
    "product": {steps: "95*n^2 + 8*n", degree: 2}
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
  innermost:
  - starts: ["not"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [1, 2]
      dimension: 1
      costs:
        "not": ["1"]
  - starts: ["choose"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [1, 2]
      dimension: 1
      costs:
        "choose": ["1"]
  - starts: ["odd"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [1, 2]
      dimension: 1
      costs:
        "odd": ["1"]
  - starts: ["digit"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [1, 2, 3]
      dimension: 1
      costs:
        "digit": ["2"]
        "choose": ["1"]
  - starts: ["ripple"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [1, 2, 3, 4, 5, 6, 7]
      dimension: 1
      sizes:
        "o": ["x1 + 1"]
        "i.3": ["x1 + 1"]
      costs:
        "ripple": ["x1 + 2"]
        "rest": ["1"]
  - starts: ["add"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19]
      dimension: 1
      sizes:
        "choose": ["x2 + x3"]
        "odd": ["1"]
        "not": ["x1"]
        "rest": ["x1"]
        "false": ["1"]
        "true": ["1"]
        "i": ["x1 + 1"]
        "o": ["x1 + 1"]
        "o.3": ["x1 + 1"]
        "i.4": ["x1 + 1"]
        "end.5": ["1"]
        "o.6": ["x1 + 2"]
        "i.7": ["x1 + 2"]
        "end.8": ["1"]
      costs:
        "add": ["5*x1 + x2"]
        "ripple": ["x1 + 2"]
        "choose": ["1"]
        "odd": ["1"]
        "not": ["1"]
        "rest": ["1"]
        "digit": ["2"]
        "add.1": ["x1 + 5*x3 + x4 + 7"]
        "add.2": ["x1 + 5*x3 + x4 + 7"]
  - starts: ["sum"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20]
      dimension: 1
      sizes:
        "choose": ["x2"]
        "odd": ["1"]
        "not": ["x1 + 1"]
        "rest": ["x1"]
        "false": ["1"]
        "true": ["1"]
        "i": ["x1 + 1"]
        "o": ["x1 + 1"]
        "end": ["1"]
        "end.3": ["1"]
        "o.4": ["x1 + 2"]
        "i.5": ["x1 + 2"]
      costs:
        "sum": ["5*x1 + x2 + 1"]
        "add": ["5*x1 + x3"]
        "ripple": ["x2 + 3"]
        "choose": ["1"]
        "odd": ["1"]
        "not": ["x1"]
        "rest": ["1"]
        "digit": ["2"]
        "add.1": ["x1 + 5*x3 + x5 + 7"]
        "add.2": ["x1 + 5*x3 + x5 + 7"]
  - starts: ["product"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [17, 18, 19]
      dimension: 1
      sizes:
        "end": ["1"]
        "o.3": ["x1 + 1"]
        "i.4": ["x1 + 1"]
      costs:
        "product": ["x1"]
    - step: "round"
      counted: [13, 14, 15, 16]
      dimension: 1
      sizes:
        "o.6": ["x1 + 2"]
        "i.7": ["x1 + 2"]
      costs:
        "add": ["x1"]
        "add.1": ["x3 + 1"]
        "add.2": ["x3 + 1"]
      cut: [19]
      peaks:
        "product": ["x2"]
    - {step: "propagation", counted: [12]}
    - step: "round"
      counted: [8, 9, 10]
      dimension: 1
      sizes:
        "add": ["x3"]
        "ripple": ["x2"]
        "choose": ["x2"]
        "end": ["1"]
        "o.3": ["x1 + 1"]
        "i.4": ["x1 + 1"]
      costs:
        "product": ["x1^2"]
        "add": ["x2"]
        "ripple": ["x1"]
        "add.1": ["x4"]
        "add.2": ["x4"]
    - {step: "propagation", counted: [11]}
    - {step: "propagation", counted: [22]}
    - {step: "propagation", counted: [21]}
    - {step: "propagation", counted: [20]}
    - {step: "propagation", counted: [7]}
    - {step: "propagation", counted: [6]}
    - {step: "propagation", counted: [5]}
    - {step: "propagation", counted: [4]}
    - {step: "propagation", counted: [3]}
    - {step: "propagation", counted: [2]}
    - {step: "propagation", counted: [1]}
  complete: true
