// At the top of a module the pattern is checked first, and its fields are not in scope.
module M = { type t = {a: int, b: int}; let v = {a: 1, b: 2} }
let {a, b} = M.v
Console.log(a + b)
