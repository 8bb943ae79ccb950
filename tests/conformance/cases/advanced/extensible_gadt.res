// Extensions may be GADT constructors, inline records and renamings.
type t<'a> = ..
type t<_> += A(int): t<int> | B
type t<'a> += C('a) | D({x: 'a})
type t<'a> += E = C
let f = (type a, x: t<a>): option<a> => switch x { | A(n) => Some(n) | C(x) | D({x}) => Some(x) | _ => None }
Console.log3(f(A(1)), f(E("a")), D({x: 1}))
