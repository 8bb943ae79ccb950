/*** An amount in euros. The type is abstract, so no other module can mistake it for a plain number. */

type t

let zero: t
let fromCents: int => t
let add: (t, t) => t
let subtract: (t, t) => t
let times: (t, int) => t

/** Rounded to the nearest cent. */
let percent: (t, int) => t

let toString: t => string
