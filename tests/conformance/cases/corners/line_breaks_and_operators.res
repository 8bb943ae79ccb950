// Where a line break ends an expression, and where it does not.
let a = 5
let minus = a
  - 1
let negative = {
  let _ = a
  -1
}
let tuple = {
  let _ = a
  (1, 2)
}
let array = {
  let _ = a
  [1]
}
let piped = a
  ->Int.toString
  ->String.length
let ratio = a / 2 / 1
let compared = a < 6 && a > 4
let nested: array<array<option<int>>>= [[Some(a >> 1)]]
let chosen = a > 1
  ? "big"
  : "small"
Console.log((minus, negative, tuple, array, piped, ratio, compared, nested, chosen))
