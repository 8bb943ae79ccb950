// The constructors must have the same payload.
type small = A(int)
type large = A(string) | B
let small: small = A(1)
let large = (small :> large)
