// The constructors must have the same value at run time.
type small = | @as("a") A
type large = A | B
let small: small = A
let large = (small :> large)
