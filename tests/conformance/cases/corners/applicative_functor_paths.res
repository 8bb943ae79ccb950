// Applying a functor to the same path twice gives the same type, also through aliases.
module Box = (Item: {type t}): {type t; let make: Item.t => t; let get: t => Item.t} => {
  type t = Item.t
  let make = x => x
  let get = x => x
}
module Number = {type t = int}
module Outer = {module Text = {type t = string}}
module A = Box(Number)
module B = Box(Number)
module C = Box(Outer.Text)
module Again = Box
module D = Box(Outer.Text)
module E = Again(Number)
Console.log3(B.get(A.make(1)), D.get(C.make("a")), E.get(E.make(2)))
