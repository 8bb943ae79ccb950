type t<'a> = {x: 'a, y: int}
type u<'a> = {x: 'a}
type ti = t<int>
type ui = u<int>
let f = (c: ti) => (c :> ui)
