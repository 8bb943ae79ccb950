// The constructors must have the same tag key.
@tag("kind") type small = A({x: int})
type large = A({x: int}) | B
let small: small = A({x: 1})
let large = (small :> large)
