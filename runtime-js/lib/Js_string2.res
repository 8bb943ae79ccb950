/*** The older bindings to strings, with the string first. */

@@warning("-3")

@deprecated type t = string

@deprecated @val external make: 'a => t = "String"
@deprecated @val external fromCharCode: int => t = "String.fromCharCode"
@deprecated @val @variadic external fromCharCodeMany: array<int> => t = "String.fromCharCode"
@deprecated @val external fromCodePoint: int => t = "String.fromCodePoint"
@deprecated @send external concat: (t, t) => t = "concat"
@deprecated @send @variadic external concatMany: (t, array<t>) => t = "concat"
@deprecated @send external repeat: (t, int) => t = "repeat"
@deprecated @send external localeCompare: (t, t) => float = "localeCompare"
@deprecated external castToArrayLike: t => Js_array2.array_like<t> = "%identity"

@deprecated @get external length: t => int = "length"
@deprecated @get_index external get: (t, int) => t = ""
@deprecated @send external charAt: (t, int) => t = "charAt"
@deprecated @send external charCodeAt: (t, int) => float = "charCodeAt"
@deprecated @send external codePointAt: (t, int) => option<int> = "codePointAt"
@deprecated @send external slice: (t, ~from: int, ~to_: int) => t = "slice"
@deprecated @send external sliceToEnd: (t, ~from: int) => t = "slice"
@deprecated @send external substr: (t, ~from: int) => t = "substr"
@deprecated @send external substrAtMost: (t, ~from: int, ~length: int) => t = "substr"
@deprecated @send external substring: (t, ~from: int, ~to_: int) => t = "substring"
@deprecated @send external substringToEnd: (t, ~from: int) => t = "substring"
@deprecated @send external split: (t, t) => array<t> = "split"
@deprecated @send external splitAtMost: (t, t, ~limit: int) => array<t> = "split"
@deprecated @send external splitByRe: (t, Js_re.t) => array<option<t>> = "split"

@deprecated @send external includes: (t, t) => bool = "includes"
@deprecated @send external startsWith: (t, t) => bool = "startsWith"
@deprecated @send external endsWith: (t, t) => bool = "endsWith"
@deprecated @send external indexOf: (t, t) => int = "indexOf"
@deprecated @send external indexOfFrom: (t, t, int) => int = "indexOf"
@deprecated @send external lastIndexOf: (t, t) => int = "lastIndexOf"
@deprecated @send external search: (t, Js_re.t) => int = "search"
@send @return(null_to_opt) external match_: (t, Js_re.t) => option<array<option<t>>> = "match"

@deprecated @send external replace: (t, t, t) => t = "replace"
@deprecated @send external replaceByRe: (t, Js_re.t, t) => t = "replace"
@deprecated @send external unsafeReplaceBy0: (t, Js_re.t, (t, int, t) => t) => t = "replace"
@deprecated @send external unsafeReplaceBy1: (t, Js_re.t, (t, t, int, t) => t) => t = "replace"
@deprecated @send external unsafeReplaceBy2: (t, Js_re.t, (t, t, t, int, t) => t) => t = "replace"
@deprecated @send external normalize: t => t = "normalize"
@deprecated @send external toLowerCase: t => t = "toLowerCase"
@deprecated @send external toUpperCase: t => t = "toUpperCase"
@deprecated @send external trim: t => t = "trim"
