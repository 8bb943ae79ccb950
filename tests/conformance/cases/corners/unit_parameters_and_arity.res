// JavaScript sees the arity of the source, and unit results are undefined.
@get external arity: 'f => int = "length"
type cell = {mutable value: int}
let none = () => 1
let ignored = _ => 1
let two = ((), ()) => 1
let labelled = (~a, ~b=1, ()) => a + b
let curried = a => b => a + b
Console.log([arity(none), arity(ignored), arity(two), arity(labelled), arity(curried)])
let cell = {value: 0}
let assign = () => cell.value = 1
let loop = () => for _ in 1 to 2 {cell.value = 2}
let push = () => [1]->Array.push(2)
let conditional = flag => if flag {cell.value = 3}
Console.log([assign, loop, push, () => conditional(true), () => ignore(5)]->Array.map(action => action() == ()))
