// Sealing one module twice makes two types.
module type Counter = {type t; let zero: t; let next: t => t}
module Plain = {type t = int; let zero = 0; let next = n => n + 1}
module A: Counter = Plain
module B: Counter = Plain
let one = A.next(B.zero)
