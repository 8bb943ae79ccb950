// An alias and a functor inside a functor follow its argument.
module type Config = {type t; let name: string}
module Make = (C: Config) => {
  module Inner = {type t = {v: C.t}; let mk = v => {v: v}}
  module Alias = Inner
  module Deep = (D: Config) => {let both = (a: C.t, b: D.t) => (Alias.mk(a), b, C.name ++ D.name)}
}
module A = Make({type t = int; let name = "a"})
module B = A.Deep({type t = string; let name = "b"})
let (r, _, n) = B.both(1, "x")
Console.log3(r.v + 1, n, A.Alias.mk(2))
