/*** 64-bit floating-point numbers. */

type t = float

module Constants = {
  @val external nan: float = "NaN"
  @val external epsilon: float = "Number.EPSILON"
  @val external positiveInfinity: float = "Number.POSITIVE_INFINITY"
  @val external negativeInfinity: float = "Number.NEGATIVE_INFINITY"
  @val external minValue: float = "Number.MIN_VALUE"
  @val external maxValue: float = "Number.MAX_VALUE"
}

external equal: (float, float) => bool = "%equal"
external compare: (float, float) => Stdlib_Ordering.t = "%compare"
@val @scope("Number") external isNaN: float => bool = "isNaN"
@val external isFinite: float => bool = "isFinite"

external fromInt: int => float = "%identity"
external toInt: float => int = "%intoffloat"
external mod: (float, float) => float = "%modfloat"

@val external parseFloat: string => float = "parseFloat"
@val external parseInt: ('a, ~radix: int=?) => float = "parseInt"

/** The number that the text starts with. */
let fromString = text => {
  let number = parseFloat(text)
  isNaN(number) ? None : Some(number)
}

@send external toString: (float, ~radix: int=?) => string = "toString"
@send external toLocaleString: float => string = "toLocaleString"
@send external toFixed: (float, ~digits: int=?) => string = "toFixed"
@send external toPrecision: (float, ~digits: int=?) => string = "toPrecision"
@send external toExponential: (float, ~digits: int=?) => string = "toExponential"

/** Brings a number within the bounds. Where they contradict each other, `min` wins. */
let clamp = (~min=Constants.negativeInfinity, ~max=Constants.positiveInfinity, number: float) => {
  let capped = number > max ? max : number
  capped < min ? min : capped
}

external ignore: float => unit = "%ignore"

@deprecated("Use `toFixed`.") @send
external toFixedWithPrecision: (float, ~digits: int) => string = "toFixed"
@deprecated("Use `toString`.") @send
external toStringWithRadix: (float, ~radix: int) => string = "toString"
