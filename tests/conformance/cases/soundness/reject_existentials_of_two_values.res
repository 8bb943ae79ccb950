// Two values of one constructor hide different types.
type rec shown = Shown('a, 'a => string): shown
let mix = (Shown(value, _), Shown(_, show)) => show(value)
