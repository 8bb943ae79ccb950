/*** Comparison of integers, and division by a divisor that may be zero. */

open Pervasives

let compare = (left: int, right) => left < right ? -1 : left > right ? 1 : 0
let min = (left: int, right) => left < right ? left : right
let max = (left: int, right) => left > right ? left : right

// Integer `/` and `%` compile to calls of the two functions below, so they divide as floats.
%%private(external toFloat: int => float = "%identity")
%%private(external truncate: float => int = "%intoffloat")
%%private(external asInt: float => int = "%identity")

let div = (dividend, divisor) =>
  divisor == 0 ? throw(Division_by_zero) : truncate(toFloat(dividend) /. toFloat(divisor))

let mod_ = (dividend, divisor) =>
  divisor == 0 ? throw(Division_by_zero) : asInt(toFloat(dividend) % toFloat(divisor))
