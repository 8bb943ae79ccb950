/*** JSON values, which are plain JavaScript values at run time, so `switch` can take them apart. */

@unboxed
type rec t =
  | Boolean(bool)
  | @as(null) Null
  | String(string)
  | Number(float)
  | Object(dict<t>)
  | Array(array<t>)

/** Which keys to write, or a function that changes each value before it is written. */
@unboxed type replacer = Keys(array<string>) | Replacer((string, t) => t)

@val external parseOrThrow: (string, ~reviver: (string, t) => t=?) => t = "JSON.parse"
@val external stringify: (t, ~replacer: replacer=?, ~space: int=?) => string = "JSON.stringify"

/** `None` for a value that JSON cannot express, such as a function. */
@val external stringifyAny: ('a, ~replacer: replacer=?, ~space: int=?) => option<string> =
  "JSON.stringify"

@deprecated("Use `parseOrThrow`.") @val
external parseExn: (string, ~reviver: (string, t) => t=?) => t = "JSON.parse"
@deprecated("Use `stringify`.") @val
external stringifyWithIndent: (t, @as(json`null`) _, int) => string = "JSON.stringify"

module Encode = {
  external null: t = "#null"
  external bool: bool => t = "%identity"
  external string: string => t = "%identity"
  external int: int => t = "%identity"
  external float: float => t = "%identity"
  external object: dict<t> => t = "%identity"
  external array: array<t> => t = "%identity"
  external boolArray: array<bool> => t = "%identity"
  external stringArray: array<string> => t = "%identity"
  external intArray: array<int> => t = "%identity"
  external floatArray: array<float> => t = "%identity"
  external objectArray: array<dict<t>> => t = "%identity"
}

module Decode = {
  let null = json =>
    json === Null ? Some((Primitive_js_extern.Null: Primitive_js_extern.null<'a>)) : None
  let bool = json =>
    switch json {
    | Boolean(truth) => Some(truth)
    | _ => None
    }
  let string = json =>
    switch json {
    | String(text) => Some(text)
    | _ => None
    }
  let float = json =>
    switch json {
    | Number(number) => Some(number)
    | _ => None
    }
  let object = json =>
    switch json {
    | Object(fields) => Some(fields)
    | _ => None
    }
  let array = json =>
    switch json {
    | Array(items) => Some(items)
    | _ => None
    }
}

module Classify = {
  type t = Bool(bool) | Null | String(string) | Number(float) | Object(dict<t>) | Array(array<t>)

  let classify = value =>
    switch Stdlib_Type.Classify.classify(value) {
    | Bool(truth) => Bool(truth)
    | Null => Null
    | String(text) => String(text)
    | Number(number) => Number(number)
    | _ => Stdlib_Array.isArray(value) ? Array(Obj.magic(value)) : Object(Obj.magic(value))
    }
}

external ignore: t => unit = "%ignore"
