/*** The older way to handle what JavaScript throws. `JsExn` and `JsError` replace it. */

@@warning("-3")

@deprecated type t

/** `JsExn` under another name. */
type exn += private Error(t)

@deprecated let asJsExn: exn => option<t>
@deprecated external anyToExnInternal: 'a => exn = "%wrap_exn"

@deprecated @get external name: t => option<string> = "name"
@deprecated @get external message: t => option<string> = "message"
@deprecated @get external stack: t => option<string> = "stack"
@deprecated @get external fileName: t => option<string> = "fileName"

@deprecated let raiseError: string => 'a
@deprecated let raiseEvalError: string => 'a
@deprecated let raiseRangeError: string => 'a
@deprecated let raiseReferenceError: string => 'a
@deprecated let raiseSyntaxError: string => 'a
@deprecated let raiseTypeError: string => 'a
@deprecated let raiseUriError: string => 'a

@deprecated external ignore: t => unit = "%ignore"
