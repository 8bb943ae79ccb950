/*** What `Belt.Set`, `Belt.Set.Int` and `Belt.Set.String` share: a set is a map to `unit`. */

module Map = Belt_internalMap

let {
  isEmpty,
  size,
  has,
  remove,
  removeMany,
  minKey: minimum,
  maxKey: maximum,
  keysToArray: toArray,
} = module(Map)

let add = (set, member) => has(set, member) ? set : Map.set(set, member, ())
let mergeMany = (set, members) => Stdlib_Array.reduce(members, set, add)

/** The member that is equal to `wanted` in the order of the set. */
let get = (set: Map.map<_>, wanted) =>
  Belt_internalTree.find(set.tree, wanted, set.cmp)->Stdlib_Option.map(node => node.key)

let getOrThrow = (set, wanted) => Belt_Option.getOrThrow(get(set, wanted))
let getExn = getOrThrow

let toList = set => Stdlib_List.fromArray(toArray(set))
let reduce = (set, initial, step) =>
  Map.reduce(set, initial, (total, member, ()) => step(total, member))
let forEach = (set, visit) => Map.forEach(set, (member, ()) => visit(member))
let every = (set, test) => Map.every(set, (member, ()) => test(member))
let some = (set, test) => Map.some(set, (member, ()) => test(member))
let keep = (set, test) => Map.keep(set, (member, ()) => test(member))
let partition = (set, test) => Map.partition(set, (member, ()) => test(member))

let split = (set, member) => {
  let (sides, value) = Map.split(set, member)
  (sides, value !== None)
}

let union = (left, right) => Map.merge(left, right, (_, _, _) => Some())
let intersect = (left, right) => keep(left, member => has(right, member))
let diff = (left, right) => keep(left, member => !has(right, member))
let subset = (left, right) => every(left, member => has(right, member))
let cmp = (left, right) => Map.cmp(left, right, ((), ()) => 0)
let eq = (left, right) => cmp(left, right) == 0
