// A functor applied to different modules gives different types.
module Box = (Item: {type t}): {type t; let empty: t} => {type t = array<Item.t>; let empty = []}
module First = {type t = int}
module Second = {type t = int}
module A = Box(First)
module B = Box(Second)
let both = [A.empty, B.empty]
