/***
An order on keys, with a type that stands for that order alone. Maps and sets carry the type, so
that two with different orders cannot be mixed.
*/

type cmp<'a, 'id>

module type Comparable = {
  type identity
  type t
  let cmp: cmp<t, identity>
}

type comparable<'key, 'id> = module(Comparable with type t = 'key and type identity = 'id)

module MakeComparable: (
  M: {
    type t
    let cmp: (t, t) => int
  },
) => (Comparable with type t = M.t)
@deprecated("Use `MakeComparable`.")
module MakeComparableU: (
  M: {
    type t
    let cmp: (t, t) => int
  },
) => (Comparable with type t = M.t)

let comparable: (~cmp: ('a, 'a) => int) => module(Comparable with type t = 'a)
external getCmpInternal: cmp<'a, 'id> => ('a, 'a) => int = "%identity"
