// Warning 9: a record pattern that leaves out fields.
@@warning("+9")
type t = {a: int, b: int, c?: int}
let f = ({a}) => a
let g = ({a, _}) => a
let h = ({a, b}) => a + b
