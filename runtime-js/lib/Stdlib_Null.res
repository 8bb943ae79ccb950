/*** A value or JavaScript's `null`. */

@unboxed type t<+'a> = Primitive_js_extern.null<'a> = Value('a) | @as(null) Null

external null: t<'a> = "#null"
external make: 'a => t<'a> = "%identity"
external asNullable: t<'a> => Stdlib_Nullable.t<'a> = "%identity"
external toOption: t<'a> => option<'a> = "#null_to_opt"
external getUnsafe: t<'a> => 'a = "%identity"

let fromOption = option => Stdlib_Option.mapOr(option, Null, make)

let mapOr = (value, default, change) =>
  switch value {
  | Value(payload) => change(payload)
  | Null => default
  }

let getOr = (value, default) => mapOr(value, default, payload => payload)
let getOrThrow = value =>
  value === Null ? throw(Invalid_argument("Null.getOrThrow: value is null")) : getUnsafe(value)
let forEach = (value, visit) => mapOr(value, (), visit)
let flatMap = (value, change) => mapOr(value, Null, change)
let map = (value, change) => mapOr(value, Null, payload => Value(change(payload)))
let equal = (left, right, equalValues) =>
  Stdlib_Option.equal(toOption(left), toOption(right), equalValues)
let compare = (left, right, compareValues) =>
  Stdlib_Option.compare(toOption(left), toOption(right), compareValues)

external ignore: t<'a> => unit = "%ignore"

let getExn = getOrThrow
let getWithDefault = getOr
let mapWithDefault = mapOr
