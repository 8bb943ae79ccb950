// Warning 41: a field or a constructor that several types have.
@@warning("+41+40+42")
type a = {x: int}
type b = {x: int}
let f = r => r.x
type c = A
type d = A
let g = A
let h: c = A
