// An external is not given the optional arguments at its end that turn out to be the constant `None`.
%%raw(`
globalThis.count = (...all) => all.length
globalThis.Counter = class { constructor(...all) { this.count = all.length } }
`)
@val external count: (int, ~a: int=?, ~b: int=?) => int = "count"
@val external tagged: (int, ~mode: @string [@as("on") #yes | #no]=?, ~size: @unwrap [#px(int)]=?) => int = "count"
@val external closed: (~a: int=?, unit) => int = "count"
@send external call: ('f, int, ~a: int=?) => int = "call"
@new external counter: (~a: int=?, ~b: int=?) => {"count": int} = "Counter"
@val external counting: 'f = "count"

let none = None
Console.log([count(1, ~a=?None), count(1, ~a=?none), count(1, ~b=?none), count(1, ~a=?none, ~b=2), count(1, ~a=2, ~b=?none)])
Console.log([tagged(1, ~mode=?none), tagged(1, ~mode=#yes, ~size=?none), closed(~a=?none, ())])
Console.log([counting->call(0, ~a=?none), counter(~a=1, ~b=?none)["count"]])

let renamed = count
let forward = (~a=?) => count(1, ~a?)
Console.log([renamed(1), renamed(1, ~a=1), renamed(1, ~b=1), forward(), forward(~a=1)])
