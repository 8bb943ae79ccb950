/*** The oldest bindings to strings, with the string last. */

@@warning("-3")

@deprecated type t = string

@deprecated @val external make: 'a => t = "String"
@deprecated @val external fromCharCode: int => t = "String.fromCharCode"
@deprecated @val external fromCodePoint: int => t = "String.fromCodePoint"
@deprecated @get external length: t => int = "length"
@deprecated @get_index external get: (t, int) => t = ""
@deprecated @send external toLowerCase: t => t = "toLowerCase"
@deprecated @send external toUpperCase: t => t = "toUpperCase"
@deprecated @send external trim: t => t = "trim"

let charAt = (index, text) => text->Js_string2.charAt(index)
let charCodeAt = (index, text) => text->Js_string2.charCodeAt(index)
let concat = (back, front) => front->Js_string2.concat(back)
let concatMany = (others, front) => front->Js_string2.concatMany(others)
let repeat = (count, text) => text->Js_string2.repeat(count)
let localeCompare = (other, text) => text->Js_string2.localeCompare(other)
let slice = (~from, ~to_, text) => text->Js_string2.slice(~from, ~to_)
let sliceToEnd = (~from, text) => text->Js_string2.sliceToEnd(~from)
let substring = (~from, ~to_, text) => text->Js_string2.substring(~from, ~to_)
let substringToEnd = (~from, text) => text->Js_string2.substringToEnd(~from)
let split = (separator, text) => text->Js_string2.split(separator)
let splitByRe = (pattern, text) => text->Js_string2.splitByRe(pattern)
let includes = (part, text) => text->Js_string2.includes(part)
let startsWith = (part, text) => text->Js_string2.startsWith(part)
let endsWith = (part, text) => text->Js_string2.endsWith(part)
let indexOf = (part, text) => text->Js_string2.indexOf(part)
let lastIndexOf = (part, text) => text->Js_string2.lastIndexOf(part)
let search = (pattern, text) => text->Js_string2.search(pattern)
let match_ = (pattern, text) => text->Js_string2.match_(pattern)
let replace = (part, replacement, text) => text->Js_string2.replace(part, replacement)
let replaceByRe = (pattern, replacement, text) => text->Js_string2.replaceByRe(pattern, replacement)
