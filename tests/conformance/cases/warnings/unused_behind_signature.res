// Every sort of member, hidden by a signature and unused.
module M: { let a: int; type v; exception X; type p = private P } = {
  let a = 1
  let b = 2
  type t = int
  type u = A | B
  type v = C | D | E
  type r = {x: int}
  type rec l = Nil | Cons(l)
  type p = P
  exception X
  exception Y
  exception Z
  external e: int = "e"
  module N = { let z = 1 }
  module type S = { let s: int }
  module L = List
  let _ = C
  let _ = x => switch x { | D => 1 | _ => 2 }
  let _ = f => try f() catch { | Z => 1 }
  let (c, d) = (1, 2)
  type ext = ..
  type ext += K
  module F = (X: {}) => { let q = 1 }
  @inline let k = 1
}
module G = (X: {let a: int; type t}) => { let b = 1 }
%%private(let priv = 1)
module I = { include { let a = 1 }; let a = 2 }
