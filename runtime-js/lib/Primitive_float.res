/*** Comparison of floats. */

open Pervasives

%%private(@val @scope("Number") external isNaN: float => bool = "isNaN")

/** A total order: NaN equals itself and comes before every other float. */
let compare = (left: float, right) =>
  switch (isNaN(left), isNaN(right)) {
  | (true, true) => 0
  | (true, false) => -1
  | (false, true) => 1
  | (false, false) => left < right ? -1 : left > right ? 1 : 0
  }

let min = (left: float, right) => left < right ? left : right
let max = (left: float, right) => left > right ? left : right
