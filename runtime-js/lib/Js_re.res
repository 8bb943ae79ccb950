/*** The older bindings to regular expressions. */

@@warning("-3")

@deprecated type t = Stdlib_RegExp.t
type result

@deprecated @new external fromString: string => t = "RegExp"
@deprecated @new external fromStringWithFlags: (string, ~flags: string) => t = "RegExp"
@deprecated @send external test_: (t, string) => bool = "test"
@send @return(null_to_opt) external exec_: (t, string) => option<result> = "exec"
@deprecated @get external lastIndex: t => int = "lastIndex"
@deprecated @set external setLastIndex: (t, int) => unit = "lastIndex"
@deprecated @get external source: t => string = "source"
@deprecated @get external flags: t => string = "flags"
@deprecated @get external global: t => bool = "global"
@deprecated @get external ignoreCase: t => bool = "ignoreCase"

/** The whole matched text, then what each group captured. */
@deprecated external captures: result => array<Primitive_js_extern.nullable<string>> = "%identity"

@deprecated @get external index: result => int = "index"
@deprecated @get external input: result => string = "input"
