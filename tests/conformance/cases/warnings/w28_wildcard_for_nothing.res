// Warning 28: `_` for a constructor that has no argument.
type t = A | B(int)
let f = x => switch x { | A(_) => 1 | B(_) => 2 }
