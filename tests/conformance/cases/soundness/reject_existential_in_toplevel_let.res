// A top-level pattern cannot bind a hidden type.
type rec any = Any('a): any
let Any(value) = Any(1)
