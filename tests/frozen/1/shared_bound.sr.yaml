format: "ramify-certificate/1"
entries: ["f0", "f1", "f2", "f3", "f4", "f5", "f6", "f7", "f8", "f9", "f10", "f11", "f12", "f13", "f14", "f15", "f16", "f17", "f18", "f19", "f20", "f21", "f22", "f23", "f24", "f25", "f26", "f27", "f28", "f29", "f30", "f31", "f32"]
verdict: "polynomial"
program:
  matching: "first"
  symbols:
  - {name: "0", arity: 0}
  - {name: "s", arity: 1}
  - {name: "f0", arity: 1}
  - {name: "f1", arity: 1}
  - {name: "f2", arity: 1}
  - {name: "f3", arity: 1}
  - {name: "f4", arity: 1}
  - {name: "f5", arity: 1}
  - {name: "f6", arity: 1}
  - {name: "f7", arity: 1}
  - {name: "f8", arity: 1}
  - {name: "f9", arity: 1}
  - {name: "f10", arity: 1}
  - {name: "f11", arity: 1}
  - {name: "f12", arity: 1}
  - {name: "f13", arity: 1}
  - {name: "f14", arity: 1}
  - {name: "f15", arity: 1}
  - {name: "f16", arity: 1}
  - {name: "f17", arity: 1}
  - {name: "f18", arity: 1}
  - {name: "f19", arity: 1}
  - {name: "f20", arity: 1}
  - {name: "f21", arity: 1}
  - {name: "f22", arity: 1}
  - {name: "f23", arity: 1}
  - {name: "f24", arity: 1}
  - {name: "f25", arity: 1}
  - {name: "f26", arity: 1}
  - {name: "f27", arity: 1}
  - {name: "f28", arity: 1}
  - {name: "f29", arity: 1}
  - {name: "f30", arity: 1}
  - {name: "f31", arity: 1}
  - {name: "f32", arity: 1}
  - {name: "pred", arity: 1, semicolon: 0, hidden: true}
  rules:
  - left: ["f0", "0"]
    right: ["0"]
  - left: ["f0", "s", "0"]
    right: ["f0", "0"]
  - left: ["f0", "s", ["x"]]
    right: ["s", "f1", ["x"]]
  - left: ["f1", "0"]
    right: ["0"]
  - left: ["f1", "s", "0"]
    right: ["f1", "0"]
  - left: ["f1", "s", ["x"]]
    right: ["s", "f2", ["x"]]
  - left: ["f2", "0"]
    right: ["0"]
  - left: ["f2", "s", "0"]
    right: ["f2", "0"]
  - left: ["f2", "s", ["x"]]
    right: ["s", "f3", ["x"]]
  - left: ["f3", "0"]
    right: ["0"]
  - left: ["f3", "s", "0"]
    right: ["f3", "0"]
  - left: ["f3", "s", ["x"]]
    right: ["s", "f4", ["x"]]
  - left: ["f4", "0"]
    right: ["0"]
  - left: ["f4", "s", "0"]
    right: ["f4", "0"]
  - left: ["f4", "s", ["x"]]
    right: ["s", "f5", ["x"]]
  - left: ["f5", "0"]
    right: ["0"]
  - left: ["f5", "s", "0"]
    right: ["f5", "0"]
  - left: ["f5", "s", ["x"]]
    right: ["s", "f6", ["x"]]
  - left: ["f6", "0"]
    right: ["0"]
  - left: ["f6", "s", "0"]
    right: ["f6", "0"]
  - left: ["f6", "s", ["x"]]
    right: ["s", "f7", ["x"]]
  - left: ["f7", "0"]
    right: ["0"]
  - left: ["f7", "s", "0"]
    right: ["f7", "0"]
  - left: ["f7", "s", ["x"]]
    right: ["s", "f8", ["x"]]
  - left: ["f8", "0"]
    right: ["0"]
  - left: ["f8", "s", "0"]
    right: ["f8", "0"]
  - left: ["f8", "s", ["x"]]
    right: ["s", "f9", ["x"]]
  - left: ["f9", "0"]
    right: ["0"]
  - left: ["f9", "s", "0"]
    right: ["f9", "0"]
  - left: ["f9", "s", ["x"]]
    right: ["s", "f10", ["x"]]
  - left: ["f10", "0"]
    right: ["0"]
  - left: ["f10", "s", "0"]
    right: ["f10", "0"]
  - left: ["f10", "s", ["x"]]
    right: ["s", "f11", ["x"]]
  - left: ["f11", "0"]
    right: ["0"]
  - left: ["f11", "s", "0"]
    right: ["f11", "0"]
  - left: ["f11", "s", ["x"]]
    right: ["s", "f12", ["x"]]
  - left: ["f12", "0"]
    right: ["0"]
  - left: ["f12", "s", "0"]
    right: ["f12", "0"]
  - left: ["f12", "s", ["x"]]
    right: ["s", "f13", ["x"]]
  - left: ["f13", "0"]
    right: ["0"]
  - left: ["f13", "s", "0"]
    right: ["f13", "0"]
  - left: ["f13", "s", ["x"]]
    right: ["s", "f14", ["x"]]
  - left: ["f14", "0"]
    right: ["0"]
  - left: ["f14", "s", "0"]
    right: ["f14", "0"]
  - left: ["f14", "s", ["x"]]
    right: ["s", "f15", ["x"]]
  - left: ["f15", "0"]
    right: ["0"]
  - left: ["f15", "s", "0"]
    right: ["f15", "0"]
  - left: ["f15", "s", ["x"]]
    right: ["s", "f16", ["x"]]
  - left: ["f16", "0"]
    right: ["0"]
  - left: ["f16", "s", "0"]
    right: ["f16", "0"]
  - left: ["f16", "s", ["x"]]
    right: ["s", "f17", ["x"]]
  - left: ["f17", "0"]
    right: ["0"]
  - left: ["f17", "s", "0"]
    right: ["f17", "0"]
  - left: ["f17", "s", ["x"]]
    right: ["s", "f18", ["x"]]
  - left: ["f18", "0"]
    right: ["0"]
  - left: ["f18", "s", "0"]
    right: ["f18", "0"]
  - left: ["f18", "s", ["x"]]
    right: ["s", "f19", ["x"]]
  - left: ["f19", "0"]
    right: ["0"]
  - left: ["f19", "s", "0"]
    right: ["f19", "0"]
  - left: ["f19", "s", ["x"]]
    right: ["s", "f20", ["x"]]
  - left: ["f20", "0"]
    right: ["0"]
  - left: ["f20", "s", "0"]
    right: ["f20", "0"]
  - left: ["f20", "s", ["x"]]
    right: ["s", "f21", ["x"]]
  - left: ["f21", "0"]
    right: ["0"]
  - left: ["f21", "s", "0"]
    right: ["f21", "0"]
  - left: ["f21", "s", ["x"]]
    right: ["s", "f22", ["x"]]
  - left: ["f22", "0"]
    right: ["0"]
  - left: ["f22", "s", "0"]
    right: ["f22", "0"]
  - left: ["f22", "s", ["x"]]
    right: ["s", "f23", ["x"]]
  - left: ["f23", "0"]
    right: ["0"]
  - left: ["f23", "s", "0"]
    right: ["f23", "0"]
  - left: ["f23", "s", ["x"]]
    right: ["s", "f24", ["x"]]
  - left: ["f24", "0"]
    right: ["0"]
  - left: ["f24", "s", "0"]
    right: ["f24", "0"]
  - left: ["f24", "s", ["x"]]
    right: ["s", "f25", ["x"]]
  - left: ["f25", "0"]
    right: ["0"]
  - left: ["f25", "s", "0"]
    right: ["f25", "0"]
  - left: ["f25", "s", ["x"]]
    right: ["s", "f26", ["x"]]
  - left: ["f26", "0"]
    right: ["0"]
  - left: ["f26", "s", "0"]
    right: ["f26", "0"]
  - left: ["f26", "s", ["x"]]
    right: ["s", "f27", ["x"]]
  - left: ["f27", "0"]
    right: ["0"]
  - left: ["f27", "s", "0"]
    right: ["f27", "0"]
  - left: ["f27", "s", ["x"]]
    right: ["s", "f28", ["x"]]
  - left: ["f28", "0"]
    right: ["0"]
  - left: ["f28", "s", "0"]
    right: ["f28", "0"]
  - left: ["f28", "s", ["x"]]
    right: ["s", "f29", ["x"]]
  - left: ["f29", "0"]
    right: ["0"]
  - left: ["f29", "s", "0"]
    right: ["f29", "0"]
  - left: ["f29", "s", ["x"]]
    right: ["s", "f30", ["x"]]
  - left: ["f30", "0"]
    right: ["0"]
  - left: ["f30", "s", "0"]
    right: ["f30", "0"]
  - left: ["f30", "s", ["x"]]
    right: ["s", "f31", ["x"]]
  - left: ["f31", "0"]
    right: ["0"]
  - left: ["f31", "s", "0"]
    right: ["f31", "0"]
  - left: ["f31", "s", ["x"]]
    right: ["s", "f32", ["x"]]
  - left: ["f32", "0"]
    right: ["0"]
  - left: ["f32", "s", "0"]
    right: ["f32", "0"]
  - left: ["f32", "s", ["x"]]
    right: ["s", "f0", ["x"]]
  - left: ["pred", "0"]
    right: ["0"]
  - left: ["pred", "s", ["x"]]
    right: [["x"]]
bounds:
  graph:
    "f0":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f1":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f2":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f3":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f4":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f5":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f6":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f7":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f8":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f9":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f10":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f11":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f12":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f13":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f14":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f15":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f16":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f17":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f18":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f19":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f20":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f21":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f22":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f23":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f24":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f25":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f26":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f27":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f28":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f29":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f30":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f31":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
    "f32":
      criterion: "relaxed"
      normal: [1]
      steps: "33*n + 1"
      nodes: "33*n"
      degree: 1
      by_argument: {steps: "33*x1 + 1", nodes: "33*x1"}
      paper:
        rank: 2
        d: 3
        steps: "(34*n + 5)^1"
        nodes: "(34*n + 5)^1 * (34*n + 3)"
        unfolding: {variables: 0, left_nodes: "m + 1", right_nodes: "34*m"}
  innermost: {}
proof:
  graph:
  - kind: "table"
    criterion: "relaxed"
    functions:
    - {name: "f0", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f1", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f2", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f3", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f4", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f5", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f6", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f7", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f8", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f9", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f10", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f11", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f12", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f13", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f14", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f15", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f16", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f17", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f18", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f19", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f20", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f21", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f22", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f23", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f24", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f25", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f26", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f27", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f28", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f29", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f30", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f31", normal: [1], closed: [1], measure: [[1]], rank: 2}
    - {name: "f32", normal: [1], closed: [1], measure: [[1]], rank: 2}
    helper_ranks: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
    d: 3
    shared_bound: true
  complete: true
