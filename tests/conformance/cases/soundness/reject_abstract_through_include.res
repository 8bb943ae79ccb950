// Including a sealed module keeps its type abstract.
module Sealed: {type t; let zero: t} = {type t = int; let zero = 0}
module Wider = {include Sealed}
let number: int = Wider.zero
