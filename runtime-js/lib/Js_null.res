/*** The older functions on values that may be `null`. */

@@warning("-3")

@deprecated @unboxed type t<+'a> = Primitive_js_extern.null<'a> = Value('a) | @as(null) Null

@deprecated external empty: t<'a> = "%null"
@deprecated external return: 'a => t<'a> = "%identity"
@deprecated external getUnsafe: t<'a> => 'a = "%identity"
@deprecated external toOption: t<'a> => option<'a> = "%null_to_opt"

let test = value => value === Null
let getExn = value =>
  test(value) ? Stdlib_JsError.throwWithMessage("Js.Null.getExn") : getUnsafe(value)
let fromOption = Stdlib_Null.fromOption
let bind = Stdlib_Null.map
let iter = Stdlib_Null.forEach
