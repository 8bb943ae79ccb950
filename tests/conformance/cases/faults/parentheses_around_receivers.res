// Literals of every kind can be receivers and callees.
@send external call: (int => int, @as(json`null`) _, int) => int = "call"
@send external toFixed: (float, int) => string = "toFixed"
@send external text: 'a => string = "toString"
@get external arity: 'a => int = "length"
@set external setName: ({..}, string) => unit = "name"
@new external date: float => Date.t = "Date"
Console.log((n => n + 1)->call(1))
Console.log([1.->toFixed(1), -1.5->toFixed(1), 1e21->text, 7->text, -7->text, 7n->text])
Console.log(((a, b) => a + b)->arity)
{"name": "a"}->setName("b")
Console.log(date(0.)->Date.getTime)
let make = () => {"a": 1}["a"]
let record = () => {contents: 1}
let either = flag => (flag ? "a" : "bc")->String.length
Console.log3(make(), record(), either(false))
Console.log(typeof(1)->text)
