// A coerced parameter accepts every subtype.
type ab = [#a | #b]
type abc = [ab | #c]
let g = x => (x :> abc)
let v: ab = #a
let w = g(v)
