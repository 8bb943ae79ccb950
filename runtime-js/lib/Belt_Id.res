type cmp<'a, 'id> = ('a, 'a) => int

module type Comparable = {
  type identity
  type t
  let cmp: cmp<t, identity>
}

type comparable<'key, 'id> = module(Comparable with type t = 'key and type identity = 'id)

module MakeComparable = (
  M: {
    type t
    let cmp: (t, t) => int
  },
) => {
  type identity
  include M
}

module MakeComparableU = MakeComparable

let comparable = (type key, ~cmp): module(Comparable with type t = key) =>
  module(
    {
      type identity
      type t = key
      let cmp = cmp
    }
  )

external getCmpInternal: cmp<'a, 'id> => ('a, 'a) => int = "%identity"
