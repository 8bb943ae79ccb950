/*** JavaScript's regular expressions. A literal is written `/a+/g`. */

@notUndefined type t

/** A match: the whole matched text, then what each group captured. */
module Result = {
  type t = array<option<string>>
  @get_index external fullMatch: (t, @as(0) _) => string = ""
  @send external matches: (t, @as(1) _) => array<option<string>> = "slice"
  @get external index: t => int = "index"
  @get external input: t => string = "input"
}

@new external fromString: (string, ~flags: string=?) => t = "RegExp"

/** Needs Node 24. */
external escape: string => string = "RegExp.escape"

@send external test: (t, string) => bool = "test"
@send @return(nullable) external exec: (t, string) => option<Result.t> = "exec"
@get external lastIndex: t => int = "lastIndex"
@set external setLastIndex: (t, int) => unit = "lastIndex"

@get external source: t => string = "source"
@get external flags: t => string = "flags"
@get external global: t => bool = "global"
@get external ignoreCase: t => bool = "ignoreCase"
@get external multiline: t => bool = "multiline"
@get external sticky: t => bool = "sticky"
@get external unicode: t => bool = "unicode"

external ignore: t => unit = "%ignore"

@deprecated("Use `fromString`.") @new
external fromStringWithFlags: (string, ~flags: string) => t = "RegExp"
