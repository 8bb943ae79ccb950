// Nested records are a group too.
type t = {a: {x: int}, b: {x: int}, x: int}
