// Warning 43: `?` for a parameter that is not optional.
let f = (~a) => a
let g = f(~a=?Some(1))
