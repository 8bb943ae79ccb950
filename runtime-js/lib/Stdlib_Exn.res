@@warning("-38")

type t = unknown

exception Error = JsExn

let asJsExn = Stdlib_JsExn.fromException
external anyToExnInternal: 'a => exn = "%wrap_exn"

@get external name: t => option<string> = "name"
@get external message: t => option<string> = "message"
@get external stack: t => option<string> = "stack"
@get external fileName: t => option<string> = "fileName"

let raiseError = Stdlib_JsError.throwWithMessage
let raiseEvalError = Stdlib_JsError.EvalError.throwWithMessage
let raiseRangeError = Stdlib_JsError.RangeError.throwWithMessage
let raiseReferenceError = Stdlib_JsError.ReferenceError.throwWithMessage
let raiseSyntaxError = Stdlib_JsError.SyntaxError.throwWithMessage
let raiseTypeError = Stdlib_JsError.TypeError.throwWithMessage
let raiseUriError = Stdlib_JsError.URIError.throwWithMessage

external ignore: t => unit = "%ignore"
