/*** The older functions on JSON. */

@@warning("-3")

@deprecated @unboxed
type rec t = Stdlib_JSON.t =
  | Boolean(bool)
  | @as(null) Null
  | String(string)
  | Number(float)
  | Object(dict<t>)
  | Array(array<t>)

@deprecated
type tagged_t =
  | JSONFalse
  | JSONTrue
  | JSONNull
  | JSONString(string)
  | JSONNumber(float)
  | JSONObject(dict<t>)
  | JSONArray(array<t>)

let classify = json =>
  switch json {
  | Boolean(truth) => truth ? JSONTrue : JSONFalse
  | Null => JSONNull
  | String(text) => JSONString(text)
  | Number(number) => JSONNumber(number)
  | Array(items) => JSONArray(items)
  | Object(fields) => JSONObject(fields)
  }

let decodeNull = Stdlib_JSON.Decode.null
let decodeBoolean = Stdlib_JSON.Decode.bool
let decodeString = Stdlib_JSON.Decode.string
let decodeNumber = Stdlib_JSON.Decode.float
let decodeObject = Stdlib_JSON.Decode.object
let decodeArray = Stdlib_JSON.Decode.array

@deprecated @val external null: t = "null"
@deprecated external boolean: bool => t = "%identity"
@deprecated external string: string => t = "%identity"
@deprecated external number: float => t = "%identity"
@deprecated external object_: dict<t> => t = "%identity"
@deprecated external array: array<t> => t = "%identity"
@deprecated external booleanArray: array<bool> => t = "%identity"
@deprecated external stringArray: array<string> => t = "%identity"
@deprecated external numberArray: array<float> => t = "%identity"
@deprecated external objectArray: array<dict<t>> => t = "%identity"

@deprecated @val @scope("JSON") external parseExn: string => t = "parse"
@deprecated @val @scope("JSON") external stringify: t => string = "stringify"
@deprecated @val @scope("JSON")
external stringifyWithSpace: (t, @as(json`null`) _, int) => string = "stringify"
@deprecated @val @scope("JSON") external stringifyAny: 'a => option<string> = "stringify"
