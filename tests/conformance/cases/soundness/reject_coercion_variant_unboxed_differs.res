// A boxed variant is not an unboxed one.
type small = A(int)
@unboxed type large = A(int) | B
let small: small = A(1)
let large = (small :> large)
