type rec t = A('a): t
type u = A(int) | B
let f = (c: t) => (c :> u)
