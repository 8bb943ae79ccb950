// Types whose names are shadowed, opened or made by a functor where an interface must mention them.
type t = Outer
module Inner = {
  let outer = Outer
  type t = Own
  let both = (outer, Own)
}
module Shapes = {
  type shape = Dot
  module type Named = {
    let name: string
  }
}
open Shapes
let dot = Dot
let named = (module(N: Named)) => N.name
module Make = (Item: {type t}) => {
  type t = Box(Item.t)
  exception Full(t)
}
module Ints = Make(Int)
module Again = Make(Int)
let same: Ints.t = Again.Box(1)
type result<'a> = Done('a)
let builtin = Ok(Done(1))
module Array = {
  let iterator = () => Array.values([1])
  type t = int
}
let symbol = Symbol.make("a")
module Date = {
  let now = () => Date.make()
}
let today = Date.now
module Symbol = {}
let other = symbol
Console.log4(Inner.both, dot, same, builtin)
