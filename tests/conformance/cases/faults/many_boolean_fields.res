// A match on pairs of many fields takes neither exponential time nor space.
type flags = {a: bool, b: bool, c: bool, d: bool, e: bool, f: bool, g: bool, h: bool, i: bool, j: bool, k: bool, l: bool}
let first = flags =>
  switch flags {
  | {a: true, b: true} => 1
  | {c: true, d: true} => 2
  | {e: true, f: true} => 3
  | {g: true, h: true} => 4
  | {i: true, j: true} => 5
  | {k: true, l: true} => 6
  | _ => 0
  }
let none = {a: false, b: false, c: false, d: false, e: false, f: false, g: false, h: false, i: false, j: false, k: false, l: false}
[none, {...none, a: true, d: true}, {...none, a: true, k: true, l: true}, {...none, e: true, f: true, i: true, j: true}]->Array.map(first)->Console.log
