/*** Comparison of booleans: `false` comes before `true`. */

open Pervasives

let compare = (left: bool, right) => left == right ? 0 : left ? 1 : -1
let min = (left, right) => left && right
let max = (left, right) => left || right
