/*** Values that are computed when they are first needed, and only once. */

@notUndefined type t<+'a>

/** Thrown when computing a value needs that same value. */
exception Undefined

let make: (unit => 'a) => t<'a>

/** If the computation throws, every later `get` throws the same. */
let get: t<'a> => 'a

let isEvaluated: t<'a> => bool
external ignore: t<'a> => unit = "%ignore"

@deprecated("Use `get`.") let force: t<'a> => 'a
@deprecated("Use `make`.") let from_fun: (unit => 'a) => t<'a>
@deprecated("Use `make`.") let from_val: 'a => t<'a>
@deprecated("Use `isEvaluated`.") let is_val: t<'a> => bool
