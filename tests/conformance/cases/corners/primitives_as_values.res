// Primitives and externals can be passed around like functions.
@send external repeat: (string, int) => string = "repeat"
@get external size: string => int = "length"
@new external makeSet: array<int> => Set.t<int> = "Set"
@val @scope("Math") @variadic external largest: array<int> => int = "max"
@val external parse: (string, ~radix: int=?) => int = "parseInt"
external cast: int => float = "%identity"
let apply = (f, a) => f(a)
let apply2 = (f, a, b) => f(a, b)
Console.log4(apply2(repeat, "a", 2), apply(size, "abc"), apply(makeSet, [1]), apply(largest, [1, 3]))
let parser = parse
Console.log4(parser("11"), parser("11", ~radix=2), apply(cast, 1), ["1", "2"]->Array.map(parse(_)))
Console.log4(apply2(compare, 1, 2), apply2(max, "a", "b"), apply2(min, [2], [1]), apply(ref, 1))
Console.log(try apply(throw, Not_found) catch { | Not_found => "thrown" })
