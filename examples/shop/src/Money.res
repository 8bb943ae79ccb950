// Whole cents, so that sums are exact.
type t = int

let zero = 0
let fromCents = cents => cents
let add = (left, right) => left + right
let subtract = (left, right) => left - right
let times = (amount, count) => amount * count
let percent = (amount, rate) => (amount * rate + 50) / 100

type formatter
type formatOptions = {style: [#currency | #decimal], currency?: string}

@new @scope("Intl") external makeFormatter: (string, formatOptions) => formatter = "NumberFormat"
@send external format: (formatter, float) => string = "format"

let euros = makeFormatter("en-IE", {style: #currency, currency: "EUR"})
let toString = amount => euros->format(Int.toFloat(amount) /. 100.)
