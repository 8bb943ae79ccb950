// A copy of a private record is a construction.
module Range: {type t = private {low: int, high: int}; let unit: t} = {
  type t = {low: int, high: int}
  let unit = {low: 0, high: 1}
}
let wrong = {...Range.unit, low: 5}
