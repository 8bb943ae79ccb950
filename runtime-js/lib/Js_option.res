/*** The oldest functions on options, with the option last. */

@@warning("-3")

@deprecated type t<'a> = option<'a>

let some = value => Some(value)
let isSome = Stdlib_Option.isSome
let isNone = Stdlib_Option.isNone
let getWithDefault = (default, option) => Stdlib_Option.getOr(option, default)
let map = (change, option) => Stdlib_Option.map(option, change)
let andThen = (change, option) => Stdlib_Option.flatMap(option, change)
let filter = (test, option) => Stdlib_Option.filter(option, test)
let firstSome = Stdlib_Option.orElse
let equal = (equalValues, left, right) => Stdlib_Option.equal(left, right, equalValues)

let getExn = option =>
  switch option {
  | Some(value) => value
  | None => Stdlib_JsError.throwWithMessage("getExn")
  }
