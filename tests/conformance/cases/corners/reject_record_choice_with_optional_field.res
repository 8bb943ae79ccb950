// An optional field that is left out does not count against a type.
type a = {x: int}
type b = {x: int, z?: int}
let v = {x: 1}
let w: a = v
