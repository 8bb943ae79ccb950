/*** What `panic` does, apart from `JsError` so that `Stdlib` need not load that module. */

open Pervasives

%%private(@new external makeError: string => exn = "Error")

let panic = message => throw(makeError("Panic! " ++ message))
