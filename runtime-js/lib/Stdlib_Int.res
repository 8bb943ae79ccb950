/*** 32-bit signed integers. */

type t = int

module Constants = {
  let minValue = -2147483648
  let maxValue = 2147483647
}

external equal: (int, int) => bool = "%equal"
external compare: (int, int) => Stdlib_Ordering.t = "%compare"

external toFloat: int => float = "%identity"
external fromFloat: float => int = "%intoffloat"

%%private(@val external parse: (string, ~radix: int=?) => float = "parseInt")

/** The integer that the text starts with, if it fits in 32 bits. */
let fromString = (text, ~radix=?) => {
  let number = parse(text, ~radix?)
  toFloat(fromFloat(number)) == number ? Some(fromFloat(number)) : None
}

@send external toString: (int, ~radix: int=?) => string = "toString"
@send external toLocaleString: int => string = "toLocaleString"
@send external toFixed: (int, ~digits: int=?) => string = "toFixed"
@send external toPrecision: (int, ~digits: int=?) => string = "toPrecision"
@send external toExponential: (int, ~digits: int=?) => string = "toExponential"

external mod: (int, int) => int = "%modint"
external bitwiseAnd: (int, int) => int = "%andint"
external bitwiseOr: (int, int) => int = "%orint"
external bitwiseXor: (int, int) => int = "%xorint"
external bitwiseNot: int => int = "%bitnot_int"
external shiftLeft: (int, int) => int = "%lslint"
external shiftRight: (int, int) => int = "%asrint"
external shiftRightUnsigned: (int, int) => int = "%lsrint"

type rangeOptions = {step?: int, inclusive?: bool}

%%private(@send external push: (array<int>, int) => unit = "push")
%%private(@new external rangeError: string => exn = "RangeError")

/** The integers from `start` towards `end`, which is left out unless `inclusive` is set. */
let range = (start: int, end: int, ~options: rangeOptions={}) => {
  let step = switch options.step {
  | Some(0) if start != end => throw(rangeError("Incorrect range arguments"))
  | Some(0) | None => start <= end ? 1 : -1
  | Some(step) => step
  }
  let inclusive = options.inclusive == Some(true) && (step > 0 || start != end)
  let numbers = []
  // Counting in floats keeps a step past the largest integer from wrapping around.
  let rec from = number => {
    let isBeforeEnd = step > 0 ? number < toFloat(end) : number > toFloat(end)
    if isBeforeEnd || (inclusive && number == toFloat(end)) {
      push(numbers, fromFloat(number))
      from(number +. toFloat(step))
    }
  }
  from(toFloat(start))
  numbers
}

/** Brings a number within the bounds. Where they contradict each other, `min` wins. */
let clamp = (~min=Constants.minValue, ~max=Constants.maxValue, number: int) => {
  let capped = number > max ? max : number
  capped < min ? min : capped
}

module Ref = {
  type t = ref<int>
  external increment: ref<int> => unit = "%incr"
  external decrement: ref<int> => unit = "%decr"
}

external ignore: int => unit = "%ignore"

let rangeWithOptions = (start, end, options) => range(start, end, ~options)
@deprecated("Use `toString`.") @send
external toStringWithRadix: (int, ~radix: int) => string = "toString"
