module type Ordered = {
  type t
  let compare: (t, t) => float
}

module Make = (Item: Ordered): {
  type t
  let empty: t
  let add: (t, Item.t) => t
  let toArray: t => array<Item.t>
} => {
  type t = array<Item.t>
  let empty = []
  let add = (set, item) => set->Array.concat([item])->Array.toSorted(Item.compare)
  let toArray = set => set
}

module Words = Make({
  type t = string
  let compare = String.compare
})

module Stack: {
  type t<'a>
  let empty: t<'a>
  let push: (t<'a>, 'a) => t<'a>
  let top: t<'a> => option<'a>
} = {
  type t<'a> = list<'a>
  let empty = list{}
  let push = (stack, item) => list{item, ...stack}
  let top = List.head
}

let least = (type a, module(Item: Ordered with type t = a), a, b) => Item.compare(a, b) < 0. ? a : b
