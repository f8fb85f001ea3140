format: "ramify-certificate/1"
entries: ["sort", "split", "merge", "leq"]
verdict: "polynomial"
program:
  matching: "first"
  symbols:
  - {name: "0", arity: 0}
  - {name: "s", arity: 1}
  - {name: "true", arity: 0}
  - {name: "false", arity: 0}
  - {name: "nil", arity: 0}
  - {name: "cons", arity: 2}
  - {name: "pair", arity: 2}
  - {name: "sort", arity: 1}
  - {name: "split", arity: 1}
  - {name: "merge", arity: 2}
  - {name: "leq", arity: 2}
  rules:
  - left: ["sort", "nil"]
    right: ["nil"]
  - left: ["sort", "cons", ["x"], "nil"]
    right: ["cons", ["x"], "nil"]
  - left: ["sort", ["xs"]]
    right: [{case: 1}, "split", ["xs"], "pair", ["front"], ["back"], "merge", "sort", ["front"], "sort", ["back"]]
  - left: ["split", "nil"]
    right: ["pair", "nil", "nil"]
  - left: ["split", "cons", ["x"], ["xs"]]
    right: [{case: 1}, "split", ["xs"], "pair", ["a"], ["b"], "pair", "cons", ["x"], ["b"], ["a"]]
  - left: ["merge", "nil", ["ys"]]
    right: [["ys"]]
  - left: ["merge", ["xs"], "nil"]
    right: [["xs"]]
  - left: ["merge", "cons", ["x"], ["xs"], "cons", ["y"], ["ys"]]
    right: [{case: 2}, "leq", ["x"], ["y"], "true", "cons", ["x"], "merge", ["xs"], "cons", ["y"], ["ys"], "false", "cons", ["y"], "merge", "cons", ["x"], ["xs"], ["ys"]]
  - left: ["leq", "0", []]
    right: ["true"]
  - left: ["leq", "s", [], "0"]
    right: ["false"]
  - left: ["leq", "s", ["x"], "s", ["y"]]
    right: ["leq", ["x"], ["y"]]
bounds:
  graph:
    "split":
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
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "2*m"}
    "merge":
      criterion: "extended"
      normal: [1, 2]
      steps: "2*n^2 + 6*n"
      nodes: "2*n^2 + 2*n + 1"
      degree: 2
      by_argument: {steps: "x1^2 + x1*x2 + 3*x1 + 3*x2", nodes: "x1^2 + x1*x2 + x1 + x2 + 1"}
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
  innermost:
    "sort": {steps: "20*n^2 + 4", degree: 2}
    "split": {steps: "2*n", degree: 1}
    "merge": {steps: "n^2 + n + 1", degree: 2}
    "leq": {steps: "n", degree: 1}
proof:
  graph:
  - kind: "table"
    criterion: "strict"
    functions:
    - {name: "split", normal: [1], closed: [1], measure: [[1]], rank: 3}
    helper_ranks: [1, 2]
    d: 5
  - kind: "table"
    criterion: "relaxed"
    functions:
    - {name: "leq", normal: [1, 2], closed: [1, 2], measure: [[1]], rank: 2}
    helper_ranks: [1]
    d: 3
    single_path: true
  - kind: "chain"
    criterion: "extended"
    functions:
    - {name: "merge", normal: [1, 2], measure: [[1, 2]]}
  innermost:
  - starts: ["split"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [1, 2]
      dimension: 1
      sizes:
        "nil": ["1"]
        "cons": ["x2 + 1"]
      costs:
        "split": ["x1"]
    - {step: "propagation", counted: [3]}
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
  - starts: ["merge"]
    changes:
    - {change: "sorts"}
    steps:
    - step: "round"
      counted: [1, 2, 3, 4, 5, 6, 7, 8]
      dimension: 1
      sizes:
        "leq": ["x2"]
        "nil": ["1"]
        "cons": ["x1 + x2 + 1"]
        "false": ["1"]
        "0": ["1"]
        "s": ["x1 + 1"]
      costs:
        "merge": ["x1*x2 + x1 + 1"]
        "leq": ["x1*x2 + x1"]
        "merge.1": ["x2*x5 + x3*x4 + x3*x5 + x1 + x2 + 2*x3 + x5 + 2"]
  - starts: ["sort"]
    changes:
    - {change: "sorts"}
    - {change: "split", rule: 9, position: 2}
    - {change: "drop", rule: 9}
    - {change: "split", rule: 3, position: 2}
    - {change: "split", rule: 4, position: 4}
    - {change: "drop", rule: 4}
    - {change: "drop", rule: 3}
    - {change: "inline", rule: 3, position: 2}
    - {change: "inline", rule: 3, position: 3}
    - {change: "outline", rule: 3, position: 1, inner: 3}
    - {change: "inline", rule: 4, position: 2}
    - {change: "inline", rule: 4, position: 3}
    - {change: "inline", rule: 5, position: 2}
    - {change: "inline", rule: 5, position: 1}
    - {change: "inline", rule: 13, position: 2}
    - {change: "inline", rule: 14, position: 1}
    - {change: "inline", rule: 13, position: 1}
    - {change: "inline", rule: 22, position: 3}
    - {change: "inline", rule: 22, position: 2}
    - {change: "inline", rule: 22, position: 1}
    steps:
    - {step: "propagation", counted: [5]}
    - step: "round"
      counted: [2, 3, 22]
      dimension: 1
      sizes:
        "split": ["x1 + 1"]
        "cons": ["x2 + 1"]
        "pair": ["x1 + x2 + 1"]
        "split.2": ["x1 + 1"]
      costs:
        "sort": ["x1^2"]
        "sort.1.6": ["x1^2 + 2"]
    - step: "round"
      counted: [10, 11, 12, 13, 14, 15]
      dimension: 1
      sizes:
        "sort": ["x1"]
        "split": ["x1 + 1"]
        "merge": ["x1 + x2"]
        "leq": ["1"]
        "cons": ["x2 + 1"]
        "pair": ["x1 + x2 + 1"]
        "split.2": ["x1 + 1"]
        "true": ["1"]
        "false": ["1"]
        "merge.3": ["x3 + x5 + 2"]
        "0": ["1"]
        "s": ["x1"]
        "cons.5": ["x2 + 1"]
        "sort.1.6": ["x1 + 1"]
      costs:
        "sort": ["x1^2"]
        "merge": ["x1*x2 + 1"]
        "merge.3": ["x1^2 + x1*x3 + x3*x5 + x5"]
        "sort.1.6": ["x1^2 + x1 + 2"]
    - step: "round"
      counted: [19, 20, 21]
      dimension: 1
      sizes:
        "sort": ["x1"]
        "split": ["x1 + 1"]
        "merge": ["x1 + x2"]
        "cons": ["x1 + x2 + 1"]
        "pair": ["x1 + x2 + 1"]
        "split.2": ["x1 + x2 + 1"]
        "merge.3": ["x2 + x3 + x4 + x5"]
        "0": ["1"]
        "s": ["x1 + 1"]
        "cons.5": ["x1 + x2"]
        "sort.1.6": ["x1 + x2 + x3 + 1"]
      costs:
        "sort": ["x1^2"]
        "merge": ["x1*x2"]
        "leq": ["x1*x2 + 1"]
        "merge.3": ["x1*x2 + x2*x5 + x3*x4 + x3*x5"]
        "sort.1.6": ["x1^2 + 2*x1*x2 + 2*x1*x3 + x2^2 + x2*x3 + x3^2 + 2*x1 + 2*x2 + 2*x3 + 1"]
    - {step: "propagation", counted: [18]}
    - {step: "propagation", counted: [17]}
    - {step: "propagation", counted: [16]}
    - step: "round"
      counted: [7, 8]
      dimension: 1
      sizes:
        "split": ["x1 + 1"]
        "cons": ["x2 + 1"]
        "pair": ["x1 + x2 + 1"]
        "split.2": ["x1 + 1"]
      costs:
        "sort": ["x1^2"]
        "split": ["x1 + 1"]
        "sort.1.6": ["x1^2 + x1"]
    - {step: "propagation", counted: [9]}
    - {step: "propagation", counted: [4]}
    - {step: "propagation", counted: [1]}
  complete: true
