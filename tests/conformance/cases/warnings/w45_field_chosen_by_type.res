@@warning("+45")
module A = {
  type t = {size: int}
}
module B = {
  type t = {size: float}
}
module C = {
  type t = {size: string}
}
open! A
open B
open! C

let middle: B.t = {size: 1.5}
let first: A.t = {size: 1}
Console.log3(first, middle, {size: "last"})
