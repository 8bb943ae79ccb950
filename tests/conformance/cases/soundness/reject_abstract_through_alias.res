// An alias of a sealed module keeps its type abstract.
module Sealed: {type t; let zero: t} = {type t = int; let zero = 0}
module Alias = Sealed
module Second = Alias
let number = Second.zero + 1
