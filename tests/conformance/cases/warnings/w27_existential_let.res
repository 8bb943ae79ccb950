// A local `let` can open an existential.
type rec t = Any('a, 'a => string): t
let f = v => { let Any(x, show) = v; show(x) }
let g = v => { let Any(x, show) = v; 1 }
