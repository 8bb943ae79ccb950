type t = int
type code = string

let fromCents = cents => max(0, cents)
let add = (a, b) => a + b
let format = (amount, ~symbol="€") =>
  symbol ++ (Int.toFloat(amount) / 100.)->Float.toFixed(~digits=2)
let euro = "EUR"
let toString = amount => format(amount)
let hidden = 1
