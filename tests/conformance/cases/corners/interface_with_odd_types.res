// Types and declarations that need care to be written down.
type rec json = [#null | #"two words"(int, string) | #list(array<json>) | #1]
type \"Upper" = {\"type": int, @as("a b") mutable \"private"?: unit => unit}
type poly = {map: 'a 'b. ('a, 'a => 'b) => 'b}
type event<'a> = ..
type event<'a> += Tick | Data('a) | Rich({data: 'a})
type shown = private string
@unboxed type rec any = Any('a): any
@notUndefined type handle
type nested<'a> = {inner: {value: 'a, deep?: {flag: bool}}}
type pairFunction = ((int, int)) => int
type withRow<'a> = {.."id": int} as 'a
let \"+++" = (a, b) => a ++ b
let \"switch" = (~\"if", ~\"type"=1) => \"if" + \"type"
let higher = (f: (int => int) => int) => (g: unit => unit) => (f, g)
let closed = (tag: [< #a | #b(int) > #a]) => tag
let later = async (~wait=?, ()) => wait->Option.getOr(1.5)
let method = @this (self: {"n": int}, by) => self["n"] + by
let pattern = /a/
let inner = (record: nested<int>) => record.inner.value
let empty = (object: {.}) => object
@inline let text = "a\n\"b\""
@inline let ratio = 1.5
@module("node:path") @variadic external join: array<string> => string = "join"
@send external on: (handle, @string [#data(string => unit) | @as("end") #stop(unit => unit)]) => unit = "on"
@obj external options: (~a: int, ~b: string=?, unit) => _ = ""
@get_index external at: (handle, int) => int = ""
module rec A: {
  type t = Next(B.t) | End
} = A
and B: {
  type t = array<A.t>
} = B
module type Empty = {}
module Generative = () => {
  type t
}
module Made = Generative()
Console.log2(\"+++"("a", "b"), \"switch"(~\"if"=1))
type readable<'a> = {source: 'a, all: array<'a>} constraint 'a = [> #stream]
type worker<'data, 'env> = {data: 'data, env: {..} as 'env}
type first<'pair> = option<'left> constraint 'pair = ('left, 'right)
