/*** The older way to make and throw JavaScript errors. `JsError` replaces it. */

@@warning("-3")

@deprecated type t = Stdlib_Exn.t

@deprecated @new external make: string => t = "Error"
@deprecated @get external name: t => option<string> = "name"
@deprecated @get external message: t => option<string> = "message"
@deprecated @get external stack: t => option<string> = "stack"
@deprecated @get external fileName: t => option<string> = "fileName"

let fromException = Stdlib_Exn.asJsExn
@deprecated external toException: t => exn = "%identity"
@deprecated external throw: t => 'a = "%raise"
@deprecated external raise: t => 'a = "%raise"
let panic = Stdlib_JsError.panic

module EvalError = {
  @deprecated @new external make: string => t = "EvalError"
}

module RangeError = {
  @deprecated @new external make: string => t = "RangeError"
}

module ReferenceError = {
  @deprecated @new external make: string => t = "ReferenceError"
}

module SyntaxError = {
  @deprecated @new external make: string => t = "SyntaxError"
}

module TypeError = {
  @deprecated @new external make: string => t = "TypeError"
}

module URIError = {
  @deprecated @new external make: string => t = "URIError"
}

@deprecated external ignore: t => unit = "%ignore"
