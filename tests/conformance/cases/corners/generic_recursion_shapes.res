// Polymorphic recursion, polymorphic fields in patterns, and annotations that only name types.
type rec nest<'a> = Flat('a) | Deep(nest<('a, 'a)>)
let rec depth: 'a. nest<'a> => int = nest => switch nest { | Flat(_) => 0 | Deep(inner) => 1 + depth(inner) }
type church = {run: 'a. ('a => 'a, 'a) => 'a}
let zero = {run: (_, start) => start}
let next = ({run}) => {run: (step, start) => step(run(step, start))}
let both = ({run}) => (run(n => n + 1, 0), run(text => text ++ "|", ""))
let unified = (a: 'a, b: 'b): 'a => a + b
Console.log3(depth(Deep(Deep(Flat(((1, 2), (3, 4)))))), both(next(next(zero))), unified(1, 2))
