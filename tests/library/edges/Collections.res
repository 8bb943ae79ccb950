open! Belt

let offsets = [-9, -2, 0, 1, 3, 9]
let digits = () => [0, 1, 2, 3, 4]

Show.pairs("slice", offsets, (offset, len) => (
  Array.slice(digits(), ~offset, ~len),
  Array.sliceToEnd(digits(), offset),
  Array.rangeBy(offset, 4, ~step=len),
))
Show.pairs("fill", offsets, (offset, len) => {
  let items = digits()
  Array.fill(items, ~offset, ~len, 7)
  items
})
Show.pairs("blit", offsets, (srcOffset, dstOffset) => {
  let items = digits()
  Array.blit(~src=items, ~srcOffset, ~dst=items, ~dstOffset, ~len=3)
  items
})
Show.each("index", offsets, index => (
  [None, None][index],
  digits()[index] = 1,
  Array.getExn(digits(), index),
))
Show.each("search", [-1, 0, 3, 4, 9], wanted =>
  SortArray.binarySearchBy([0, 2, 4, 6], wanted, compare)
)
Show.each("assoc", [1, 2, 3], key => {
  let entries = list{(1, "a"), (2, "b"), (1, "c")}
  (
    List.getAssoc(entries, key, \"=="),
    List.removeAssoc(entries, key, \"=="),
    List.setAssoc(entries, key, "z", \"=="),
  )
})

// Maps, sets and queues go through the same long sequence of pseudo-random changes.
let seed = ref(1)
let random = limit => {
  seed := (seed.contents * 75 + 74) % 65537
  seed.contents % limit
}

module Descending = Id.MakeComparable({
  type t = int
  let cmp = (left: int, right) => compare(right, left)
})

let map = ref(Map.make(~id=module(Descending)))
let set = ref(Set.Int.empty)
let queue = MutableQueue.make()

Range.forEach(1, 300, step => {
  let key = random(60)
  let others = Array.makeBy(random(12), _ => random(60))
  let otherMap = Map.fromArray(others->Array.map(key => (key, step)), ~id=module(Descending))
  let otherSet = Set.Int.fromArray(others)
  switch random(7) {
  | 0 =>
    map := Map.removeMany(map.contents, others)
    set := Set.Int.diff(set.contents, otherSet)
  | 1 =>
    map :=
      Map.merge(map.contents, otherMap, (_, old, new) =>
        Option.isSome(old) == Option.isSome(new) ? None : Option.orElse(old, new)
      )
    set := Set.Int.union(set.contents, otherSet)
  | 2 =>
    let ((before, _), _) = Map.split(map.contents, key / 4)
    map := before
    set := Set.Int.keep(set.contents, member => member % 7 != key % 7)
  | 3 =>
    map := Map.update(map.contents, key, old => Option.isSome(old) ? None : Some(0))
    set := Set.Int.remove(set.contents, key)
  | _ =>
    map := Map.set(map.contents, key, step)
    set := Set.Int.add(set.contents, key)
    MutableQueue.add(queue, key)
  }
  let (map, set) = (map.contents, set.contents)
  Show.value("map", () => (
    Map.toList(map)->List.toArray,
    Map.get(map, key),
    Map.minimum(map),
    Map.maxKey(map),
    Map.cmp(map, otherMap, compare),
  ))
  Show.value("set", () => (
    Set.Int.toArray(set),
    Set.Int.intersect(set, otherSet)->Set.Int.toArray,
    Set.Int.subset(otherSet, set),
    Set.Int.cmp(set, otherSet),
  ))
  Show.value("queue", () => (
    key < 25 ? MutableQueue.pop(queue) : None,
    MutableQueue.toArray(queue),
  ))
})
