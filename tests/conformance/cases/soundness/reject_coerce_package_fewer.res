module type S = { let a: int; let b: int }
module type T = { let a: int }
let f = (c: module(S)) => (c :> module(T))
