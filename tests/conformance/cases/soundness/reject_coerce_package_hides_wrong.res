module type S = { type t = int; let a: t }
module type T = { type t; let a: t }
let g = (c: module(S)) => (c :> module(T with type t = string))
