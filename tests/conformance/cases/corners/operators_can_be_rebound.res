// Operators and library names are bindings like any other.
module Vector = {
  let \"+" = ((a, b), (c, d)) => (a + c, b + d)
  let \"==" = (a, b) => mod(a, 10) == mod(b, 10)
}
let sum = {
  open! Vector
  ((1, 2) + (3, 4), 1 == 11)
}
let ignore = n => n + 1
let ref = n => n * 2
let not = text => "not " ++ text
Console.log4(sum, ignore(1), ref(2), not("so"))
Console.log([1, 2]->Array.reduce(0, \"+"))
