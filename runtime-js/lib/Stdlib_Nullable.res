/*** A value, `null` or `undefined`. */

@unboxed
type t<'a> = Primitive_js_extern.nullable<'a> =
  Value('a) | @as(null) Null | @as(undefined) Undefined

external null: t<'a> = "#null"
external undefined: t<'a> = "#undefined"
external make: 'a => t<'a> = "%identity"
external isNullable: t<'a> => bool = "#is_nullable"
external toOption: t<'a> => option<'a> = "#nullable_to_opt"
external getUnsafe: t<'a> => 'a = "%identity"

let fromOption = option => Stdlib_Option.mapOr(option, Undefined, make)
let getOr = (value, default) => isNullable(value) ? default : getUnsafe(value)

let getOrThrow = value =>
  isNullable(value)
    ? throw(Invalid_argument("Nullable.getOrThrow: value is null or undefined"))
    : getUnsafe(value)

let mapOr = (value, default, change) => isNullable(value) ? default : change(getUnsafe(value))
let forEach = (value, visit) => mapOr(value, (), visit)

let flatMap = (value, change) =>
  switch value {
  | Value(payload) => change(payload)
  | Null => Null
  | Undefined => Undefined
  }

let map = (value, change) => flatMap(value, payload => Value(change(payload)))

/** `null` and `undefined` count as equal. */
let equal = (left, right, equalValues) =>
  Stdlib_Option.equal(toOption(left), toOption(right), equalValues)

let compare = (left, right, compareValues) =>
  Stdlib_Option.compare(toOption(left), toOption(right), compareValues)

external ignore: t<'a> => unit = "%ignore"

let getExn = getOrThrow
let getWithDefault = getOr
let mapWithDefault = mapOr
