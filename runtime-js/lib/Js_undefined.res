/*** The older functions on values that may be `undefined`. */

@@warning("-3")

@deprecated type t<+'a> = Primitive_js_extern.undefined<'a>

@deprecated external empty: t<'a> = "%undefined"
@deprecated external return: 'a => t<'a> = "%identity"
@deprecated external getUnsafe: t<'a> => 'a = "%identity"

let test = value => value === empty
let testAny = value => test(return(value))
let getExn = value =>
  test(value) ? Stdlib_JsError.throwWithMessage("Js.Undefined.getExn") : getUnsafe(value)
let toOption = value => test(value) ? None : Some(getUnsafe(value))
let fromOption = option => Stdlib_Option.mapOr(option, empty, return)
let bind = (value, change) => test(value) ? empty : return(change(getUnsafe(value)))
let iter = (value, visit) => Stdlib_Option.forEach(toOption(value), visit)
