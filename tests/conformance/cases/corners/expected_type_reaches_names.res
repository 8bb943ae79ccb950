// Every way in which a known type reaches a field or a constructor that is not in scope.
module M = { type t = {a: int}; type v = A | B; let use = (f: int => t) => f(1); let opt = (~x: option<v>=?, ()) => x; let both = (~x: v=A, ~f: v => t) => f(x) }
let a = M.use(n => {a: n})
let b = M.opt(~x=A, ())
let c = M.opt(~x=?Some(B), ())
let d = M.both(~f=v => switch v { | A => {a: 1} | B => {a: 2} })
let e: array<M.t> = Array.make(~length=1, ({a: 1}: M.t))
let f = (r: ref<M.v>) => r := A
let g = (r: ref<M.v>) => r.contents = B
let h = (a: array<M.v>) => a[0] = A
let i = (v: M.v) => v !== A && v != B
let j = (o: option<M.t>) => o->Option.getOr({a: 1})
let k = (o: option<M.t>) => o->Option.mapOr(0, ({a}) => a)
let l = (t: M.t) => [t, {a: 2}]
let m = (t: M.t, c) => c ? t : {a: 2}
let n = (t: M.t) => {...t, a: 2}
let o = (a: array<M.t>) => a->Array.reduce((0, list{}), ((n, l), x) => (n + x.a, list{x, ...l}))
let p = (x: M.v) => switch (x, x) { | (A, B) | (B, A) => 1 | _ => 2 }
let q = (~v: M.v=A, ()) => v
let r: (~v: M.v=?, unit) => M.v = (~v=A, ()) => v
