// A re-exported record keeps its mutability.
type point = {x: int}
type copy = point = {mutable x: int}
