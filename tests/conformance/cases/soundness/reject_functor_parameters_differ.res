// Two parameters with one signature have different types.
module type Item = {type t; let value: t}
module Pair = (A: Item, B: Item) => {
  let both = [A.value, B.value]
}
