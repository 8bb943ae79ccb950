/*** The older functions on integers. */

@deprecated external toFloat: int => float = "%floatofint"
@deprecated @send external toString: int => string = "toString"
@deprecated @send external toStringWithRadix: (int, ~radix: int) => string = "toString"
@deprecated @send external toPrecisionWithPrecision: (int, ~digits: int) => string = "toPrecision"

let equal = (left: int, right) => left == right
let min = Stdlib_Int.Constants.minValue
let max = Stdlib_Int.Constants.maxValue
