/** An amount, which is never negative. */
type t
type code = private string

let fromCents: int => t
let add: (t, t) => t
let format: (t, ~symbol: string=?) => string
let euro: code

@deprecated("Use `format`.")
let toString: t => string
