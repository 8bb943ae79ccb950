// Braces and parentheses that start alike and mean different things.
type one = {a: int}
type two = {b: int, c: int}
let a = 1
let (b, c) = (2, 3)
let block = {a}
let record = {a: a}
let punned = {b, c}
let typed = (n): one => {a: n}
let returnsFunction = (n): (int => int) => m => n + m
let ternary = a > 0 ? (b: int) : c
let ternaryArrow = a > 0 ? n => n + 1 : n => n
let guarded = switch a { | n if (n > 0) => (n => n + 1)(n) | _ => 0 }
let text = {"a"}
let object = {"a": a}
let async = 1
let list = [async]
let dict = list
Console.log((block, record, punned, typed(1), returnsFunction(1)(2), ternary, ternaryArrow(1), guarded, text, object, dict))
