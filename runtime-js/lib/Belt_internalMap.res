/*** What `Belt.Map`, `Belt.Map.Int` and `Belt.Map.String` share: a tree beside the order of its keys. */

module Tree = Belt_internalTree

type map<'key, 'value> = {cmp: ('key, 'key) => int, @as("data") tree: Tree.t<'key, 'value>}

let isEmpty = map => map.tree === None
let size = map => Tree.reduce(map.tree, 0, (count, _, _) => count + 1)

let has = (map, key) => Tree.has(map.tree, key, map.cmp)
let get = (map, key) => Tree.get(map.tree, key, map.cmp)
let getWithDefault = (map, key, default) => Stdlib_Option.getOr(get(map, key), default)
let getOrThrow = (map, key) => Belt_Option.getOrThrow(get(map, key))
let getExn = getOrThrow

let set = (map, key, value) => {...map, tree: Tree.set(map.tree, key, value, map.cmp)}
let update = (map, key, change) => {...map, tree: Tree.update(map.tree, key, change, map.cmp)}
let remove = (map, key) => {...map, tree: Tree.remove(map.tree, key, map.cmp)}
let mergeMany = (map, entries) =>
  Stdlib_Array.reduce(entries, map, (map, (key, value)) => set(map, key, value))
let removeMany = (map, keys) => Stdlib_Array.reduce(keys, map, remove)
let merge = (left, right, combine) => {
  cmp: left.cmp,
  tree: Tree.merge(left.tree, right.tree, combine, left.cmp),
}

let reduce = (map, initial, step) => Tree.reduce(map.tree, initial, step)
let forEach = (map, visit) => reduce(map, (), (_, key, value) => visit(key, value))
let findFirstBy = (map, test) => Tree.findFirstBy(map.tree, test)
let some = (map, test) => findFirstBy(map, test) !== None
let every = (map, test) => !some(map, (key, value) => !test(key, value))

let toArray = map => Tree.collect(map.tree, (key, value) => (key, value))
let toList = map => Stdlib_List.fromArray(toArray(map))
let keysToArray = map => Tree.collect(map.tree, (key, _) => key)
let valuesToArray = map => Tree.collect(map.tree, (_, value) => value)

let minimum = map => findFirstBy(map, (_, _) => true)
let maximum = map => Tree.maximum(map.tree)
let minKey = map => minimum(map)->Stdlib_Option.map(((key, _)) => key)
let maxKey = map => maximum(map)->Stdlib_Option.map(((key, _)) => key)

let filterMap = (map, pick) => {cmp: map.cmp, tree: Tree.filterMap(map.tree, pick)}
let mapWithKey = (map, change) => filterMap(map, (key, value) => Some(change(key, value)))
let map = (map, change) => mapWithKey(map, (_, value) => change(value))
let keep = (map, test) => filterMap(map, (key, value) => test(key, value) ? Some(value) : None)

let partition = (map, test) => {
  let passed = keep(map, test)
  (passed, keep(map, (key, _) => !has(passed, key)))
}

let split = (map, key) => {
  let (before, value, after) = Tree.split(map.tree, key, map.cmp)
  (({...map, tree: before}, {...map, tree: after}), value)
}

/** The smaller map comes first. Between maps of one size, the first difference decides. */
let cmp = (left, right: map<'key, 'value>, compareValues) =>
  Belt_Array.cmp(toArray(left), toArray(right), ((leftKey, leftValue), (rightKey, rightValue)) =>
    switch left.cmp(leftKey, rightKey) {
    | 0 => compareValues(leftValue, rightValue)
    | order => order
    }
  )

let eq = (left, right, equalValues) =>
  cmp(left, right, (left, right) => equalValues(left, right) ? 0 : 1) == 0
