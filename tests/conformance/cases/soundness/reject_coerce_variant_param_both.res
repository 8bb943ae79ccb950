type t<'a> = A('a)
type u<'a> = A('a) | B
let f = (c: t<int>) => (c :> u<int>)
