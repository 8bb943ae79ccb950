/*** The older functions on dictionaries. */

@@warning("-3")

@deprecated type t<'a> = dict<'a>
@deprecated type key = string

@deprecated @obj external empty: unit => t<'a> = ""
@deprecated @get_index external unsafeGet: (t<'a>, key) => 'a = ""
@deprecated @set_index external set: (t<'a>, key, 'a) => unit = ""
@deprecated @val external keys: t<'a> => array<string> = "Object.keys"

let get = (dict, key) => Stdlib_Dict.has(dict, key) ? Some(Stdlib_Dict.getUnsafe(dict, key)) : None
let unsafeDeleteKey = (dict: dict<string>, key) => Stdlib_Dict.delete(dict, key)
let entries = dict => Stdlib_Dict.toArray(dict)
let values = dict => Stdlib_Dict.valuesToArray(dict)
let fromArray = entries => Stdlib_Dict.fromArray(entries)
let fromList = entries => fromArray(Stdlib_List.toArray(entries))
let map = (change, dict) => Stdlib_Dict.mapValues(dict, change)
