type t = {x: 'a. 'a => 'a, y: int}
type u = {x: int => int}
let f = (c: t) => (c :> u)
