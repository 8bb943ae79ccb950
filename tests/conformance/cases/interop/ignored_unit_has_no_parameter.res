// JavaScript can see how many parameters a function declares.
@get external arity: ('a => 'b) => int = "length"
type nothing = unit

let expected: unit => int = _ => 1
let aliased = (_: nothing) => 1
let later = async (_: unit) => 1
let named = (_x: unit) => 1
let anything = _ => 1
Console.log([arity(expected), arity(aliased), arity(later), arity(named), arity(anything)])
