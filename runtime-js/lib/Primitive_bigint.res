/*** Comparison of bigints, and division by a divisor that may be zero. */

open Pervasives

let compare = (left: bigint, right) => left < right ? -1 : left > right ? 1 : 0
let min = (left: bigint, right) => left < right ? left : right
let max = (left: bigint, right) => left > right ? left : right

// `/` and `%` compile to calls of `div` and `mod_`, so the bare operations are written in JavaScript.
%%private(
  let quotient: (bigint, bigint) => bigint = %raw(`(dividend, divisor) => dividend / divisor`)
)
%%private(
  let remainder: (bigint, bigint) => bigint = %raw(`(dividend, divisor) => dividend % divisor`)
)

let div = (dividend, divisor) =>
  divisor == 0n ? throw(Division_by_zero) : quotient(dividend, divisor)
let mod_ = (dividend, divisor) =>
  divisor == 0n ? throw(Division_by_zero) : remainder(dividend, divisor)
