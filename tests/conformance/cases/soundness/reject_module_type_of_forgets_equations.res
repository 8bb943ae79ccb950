// A module sealed by the type of an abstract one gets its own type.
module A: {type t; let value: t} = {type t = int; let value = 1}
module B: module type of A = {type t = string; let value = "a"}
let both = [A.value, B.value]
