// Packages carry types, and can be built, passed and unpacked in patterns.
module type Monoid = {type t; let zero: t; let add: (t, t) => t}
type monoid<'a> = module(Monoid with type t = 'a)
let make = (type a, zero: a, add): monoid<a> => module({type t = a; let zero = zero; let add = add})
let fold = (type a, module(M: Monoid with type t = a), items: array<a>) => items->Array.reduce(M.zero, M.add)
let pair = (type a b, module(A): monoid<a>, module(B): monoid<b>): monoid<(a, b)> =>
  make((A.zero, B.zero), ((a, b), (c, d)) => (A.add(a, c), B.add(b, d)))
Console.log(fold(pair(make(0, (a, b) => a + b), make("", (a, b) => a ++ b)), [(1, "a"), (2, "b")]))
