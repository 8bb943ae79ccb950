// A tag key may need quotes.
@tag("is-ok") type reply = | @as(true) Good({value: int}) | @as(false) Bad({reason: string})
@tag("0") type entry = First(string) | Second(int) | Empty
let show = reply => switch reply { | Good({value}) => Int.toString(value) | Bad({reason}) => reason }
let size = entry => switch entry { | First(_) => 1 | Second(_) => 2 | Empty => 0 }
[Good({value: 1}), Bad({reason: "no"})]->Array.forEach(reply => Console.log2(reply, show(reply)))
Console.log([First("a"), Second(1), Empty]->Array.map(size))
