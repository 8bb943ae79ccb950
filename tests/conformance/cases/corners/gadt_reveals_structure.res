// Inside a GADT's case, the revealed type picks fields, tags and calls.
type rec t<_> = I(int): t<int> | L(array<t<'a>>): t<array<'a>> | F(t<'a>, 'a => 'b): t<'b>
let rec run: type a. t<a> => a = t => switch t { | I(n) => n | L(l) => l->Array.map(run) | F(t, f) => f(run(t)) }
let rec size: type a. t<a> => int = t => switch t { | I(_) => 1 | L(l) => l->Array.reduce(0, (n, t) => n + size(t)) | F(t, _) => { let inner = t; size(inner) } }
let d = (type a, t: t<a>, x: a): option<a> => switch t { | I(n) if n > 0 => { let y = x + n; Some(y) } | _ => None }
type rec k<_> = R: k<{"a": int}> | P: k<[#a | #b]>
let e = (type a, k: k<a>, x: a) => switch k { | R => x["a"] | P => switch x { | #a => 1 | #b => 2 } }
type r = {v: int}
type rec w<_> = W: w<r> | Fn: w<int => int>
let f = (type a, w: w<a>, x: a): int => switch w { | W => x.v | Fn => x(1) }
let g = (type a, w: w<a>): a => switch w { | W => {v: 1} | Fn => n => n }
Console.log2(run(F(L([I(1)]), Array.length)), e(P, #b))
