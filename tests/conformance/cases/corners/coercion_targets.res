type point = {x: int, y: int}

// The target may be private, or let a field be changed.
type sealed = private {x: int}
type loose = {mutable y: float}
let point = {x: 1, y: 2}
Console.log2((point :> sealed).x, (point :> loose).y)

@unboxed type mode = private Auto | Named(string)
Console.log2(("dark" :> mode), ((#Auto: [#Auto]) :> mode))

// An invariant parameter needs a coercion in each direction.
type twin = {y: int, x: int}
Console.log(([point] :> array<twin>)->Array.map(twin => twin.y))

// An inline record is coerced like any other.
type detailed = Moved({from: string, to: int})
type brief = Moved({to: float}) | Stayed
Console.log(((Moved({from: "here", to: 2}): detailed) :> brief))
