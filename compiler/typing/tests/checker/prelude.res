type ref<'a> = {mutable contents: 'a}
external \"+": ('a, 'a) => 'a = "%add"
external \"*": ('a, 'a) => 'a = "%mul"
external \"+.": (float, float) => float = "%addfloat"
external \"++": (string, string) => string = "%string_concat"
external \"==": ('a, 'a) => bool = "%equal"
external \">": ('a, 'a) => bool = "%greaterthan"
external \":=": (ref<'a>, 'a) => unit = "%refset"
external ref: 'a => ref<'a> = "%makeref"
external ignore: 'a => unit = "%ignore"
external throw: exn => 'a = "%raise"

module Nullable = {
  @unboxed type t<'a> = Value('a) | @as(null) Null | @as(undefined) Undefined
}

module Array = {
  @send external map: (array<'a>, 'a => 'b) => array<'b> = "map"
  @get external length: array<'a> => int = "length"
}
