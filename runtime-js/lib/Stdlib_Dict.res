/*** JavaScript objects used as tables with string keys. */

type t<'a> = dict<'a>

@obj external make: unit => dict<'a> = ""
@val external fromArray: array<(string, 'a)> => dict<'a> = "Object.fromEntries"
@val external fromIterator: Stdlib_Iterator.t<(string, 'a)> => dict<'a> = "Object.fromEntries"
@val external copy: (@as(json`{}`) _, dict<'a>) => dict<'a> = "Object.assign"

external has: (dict<'a>, string) => bool = "%dict_has"
@get_index external get: (dict<'a>, string) => option<'a> = ""
@get_index external getUnsafe: (dict<'a>, string) => 'a = ""
@set_index external set: (dict<'a>, string, 'a) => unit = ""

let delete: (dict<'a>, string) => unit = %raw(`(dict, key) => { delete dict[key]; }`)

/** Copies the entries of the second dictionary into the first, and returns the first. */
@val external assign: (dict<'a>, dict<'a>) => dict<'a> = "Object.assign"

@val external toArray: dict<'a> => array<(string, 'a)> = "Object.entries"
@val external keysToArray: dict<'a> => array<string> = "Object.keys"
@val external valuesToArray: dict<'a> => array<'a> = "Object.values"

let size = dict => Stdlib_Array.length(keysToArray(dict))
let isEmpty = dict => size(dict) == 0
let forEach = (dict, visit) => valuesToArray(dict)->Stdlib_Array.forEach(value => visit(value))
let forEachWithKey = (dict, visit) =>
  toArray(dict)->Stdlib_Array.forEach(((key, value)) => visit(value, key))
let mapValues = (dict, change) =>
  toArray(dict)->Stdlib_Array.map(((key, value)) => (key, change(value)))->fromArray

external ignore: dict<'a> => unit = "%ignore"
