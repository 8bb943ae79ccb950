/*** Whatever JavaScript code threw: most often an `Error`, but it can be any value. */

type t = unknown

let fromException = (exn): option<t> =>
  switch exn {
  | JsExn(thrown) => Some(thrown)
  | _ => None
  }

/** Wraps a thrown value as `catch` does. */
external anyToExnInternal: 'a => exn = "%wrap_exn"

%%private(
  let textField: (t, string) => option<string> = %raw(`(thrown, key) =>
    typeof thrown === "object" && typeof thrown?.[key] === "string" ? thrown[key] : undefined`)
)

let name = thrown => textField(thrown, "name")
let message = thrown => textField(thrown, "message")
let stack = thrown => textField(thrown, "stack")
let fileName = thrown => textField(thrown, "fileName")

external throw: 'a => 'b = "%raise"
external ignore: t => unit = "%ignore"
