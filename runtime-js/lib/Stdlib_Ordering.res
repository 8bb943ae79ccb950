/*** The result of a comparison: negative, zero or positive. */

type t = float

@inline let less = -1.
@inline let equal = 0.
@inline let greater = 1.

let isLess = order => order < 0.
let isEqual = order => order == 0.
let isGreater = order => order > 0.
let invert = order => -.order

/** Converts the result of the built-in `compare`. */
let fromInt = order => order == 0 ? equal : order < 0 ? less : greater

external ignore: t => unit = "%ignore"
