/*** Booleans. */

type t = bool

let toString = truth => truth ? "true" : "false"

let fromString = text => text == "true" || text == "false" ? Some(text == "true") : None

let fromStringOrThrow = text =>
  switch fromString(text) {
  | Some(truth) => truth
  | None => throw(Invalid_argument(`Bool.fromStringOrThrow: value is neither "true" nor "false"`))
  }

let fromStringExn = fromStringOrThrow

external equal: (bool, bool) => bool = "%equal"
external compare: (bool, bool) => Stdlib_Ordering.t = "%compare"
external ignore: bool => unit = "%ignore"
