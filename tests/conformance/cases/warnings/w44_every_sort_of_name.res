// An `open` can hide every sort of name, but not a type's own constructors.
module A = { let x = 1; type t = T; type r = {f: int}; module N = {}; module type S = {} }
module B = { let x = 2; type t = T; type r = {f: int}; module N = {}; module type S = {} }
open A
open B
let a = x
let b: t = T
let c = {f: 1}
module C = N
module D: S = {}
let d = { open! A; 1 }
let e = { open Array; length([1]) }
let g = { let length = 1; open Array; length([length]) }
let h = { open Belt; Array.length([1]) }
let i = (r: A.r) => { open A; r.f }
let j = { open Result; let _ = Ok(1); 2 }
