/*** Making and throwing JavaScript's `Error` objects. `JsExn` is for catching them. */

@notUndefined type t

@new external make: string => t = "Error"
@get external name: t => string = "name"
@get external message: t => string = "message"
@get external stack: t => option<string> = "stack"
@get external fileName: t => option<string> = "fileName"
external toJsExn: t => Stdlib_JsExn.t = "%identity"

external throw: t => 'a = "%raise"
let throwWithMessage = text => throw(make(text))

/** Stops with an `Error`, for a state that should be impossible. */
let panic = text => Primitive_panic.panic(text)

module EvalError = {
  @new external make: string => t = "EvalError"
  let throwWithMessage = text => throw(make(text))
}

module RangeError = {
  @new external make: string => t = "RangeError"
  let throwWithMessage = text => throw(make(text))
}

module ReferenceError = {
  @new external make: string => t = "ReferenceError"
  let throwWithMessage = text => throw(make(text))
}

module SyntaxError = {
  @new external make: string => t = "SyntaxError"
  let throwWithMessage = text => throw(make(text))
}

module TypeError = {
  @new external make: string => t = "TypeError"
  let throwWithMessage = text => throw(make(text))
}

module URIError = {
  @new external make: string => t = "URIError"
  let throwWithMessage = text => throw(make(text))
}

external ignore: t => unit = "%ignore"
