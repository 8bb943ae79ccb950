// The parameters that are left out must be known.
let g = f => f(1, ...)
