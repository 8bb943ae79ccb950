/*** The older functions on values that may be `null` or `undefined`. */

@@warning("-3")

@deprecated @unboxed
type t<+'a> = Primitive_js_extern.nullable<'a> =
  Value('a) | @as(null) Null | @as(undefined) Undefined

@deprecated external null: t<'a> = "%null"
@deprecated external undefined: t<'a> = "%undefined"
@deprecated external return: 'a => t<'a> = "%identity"
@deprecated external isNullable: t<'a> => bool = "%is_nullable"
@deprecated external toOption: t<'a> => option<'a> = "%nullable_to_opt"

let fromOption = Stdlib_Nullable.fromOption
let bind = Stdlib_Nullable.map
let iter = Stdlib_Nullable.forEach
