// Warning 56: the types of a GADT leave no value for the last case.
type rec t<_> = I: t<int> | S: t<string>
let f = (x: t<int>) => switch x { | I => 1 | _ => 2 }
let g = (type a, x: t<a>, y: t<a>) => switch (x, y) { | (I, I) => 1 | (S, S) => 2 | _ => 3 }
let h = (type a, x: t<a>, y: t<a>) => switch (x, y) { | (I, I) => 1 | (S, S) => 2 | (I, _) => 3 }
