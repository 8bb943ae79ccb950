// Prints a result in full, or what was thrown instead.

@module("node:util")
external inspect: ('a, {"depth": int, "breakLength": int}) => string = "inspect"

let value = (label, compute) => {
  let text = switch compute() {
  | result => inspect(result, {"depth": 9, "breakLength": 999})
  | exception JsExn(error) =>
    inspect((JsExn.name(error), JsExn.message(error)), {"depth": 1, "breakLength": 999})
  | exception Invalid_argument(message) => `Invalid_argument ${message}`
  | exception other => Obj.magic(other)["RE_EXN_ID"]
  }
  Console.log(`${label}: ${text}`)
}

let each = (label, inputs, compute) =>
  inputs->Array.forEachWithIndex((input, index) =>
    value(`${label} ${Int.toString(index)}`, () => compute(input))
  )

let pairs = (label, inputs, compute) =>
  each(label, inputs->Array.flatMap(left => inputs->Array.map(right => (left, right))), ((
    left,
    right,
  )) => compute(left, right))
