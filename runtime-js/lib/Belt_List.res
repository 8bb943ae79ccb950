/*** Belt's functions on lists. A list with several spreads, `list{...a, ...b}`, is a call of `concatMany`. */

type t<'a> = list<'a>

let {
  length,
  size,
  head,
  headExn,
  headOrThrow,
  tail,
  tailExn,
  tailOrThrow,
  get,
  getExn,
  getOrThrow,
  add,
  drop,
  take,
  splitAt,
  fromArray,
  toArray,
  concat,
  concatMany,
  reverse,
  reverseConcat,
  shuffle,
  map,
  mapReverse,
  filter,
  filterWithIndex,
  partition,
  reduce,
  reduceWithIndex,
  reduceReverse,
  every,
  some,
  has,
  zip,
  zipBy,
  unzip,
  mapReverse2,
  forEach2,
  reduce2,
  reduceReverse2,
  every2,
  some2,
} = module(Stdlib_List)

let make = (length, item) => Stdlib_List.make(~length, item)
let makeBy = (length, itemAt) => Stdlib_List.fromInitializer(~length, itemAt)
let flatten = Stdlib_List.flat
let getBy = Stdlib_List.find
let keep = Stdlib_List.filter
let keepWithIndex = Stdlib_List.filterWithIndex
let keepMap = Stdlib_List.filterMap
let mapWithIndex = (items, change) =>
  Stdlib_List.mapWithIndex(items, (item, index) => change(index, item))
let forEach = (items, visit) => Stdlib_List.forEach(items, item => ignore(visit(item)))
let forEachWithIndex = (items, visit) =>
  Stdlib_List.forEachWithIndex(items, (item, index) => ignore(visit(index, item)))

/* Comparing, with an int for the order */

%%private(
  let asOrdering = compareItems => (left, right) => Stdlib_Int.toFloat(compareItems(left, right))
)

let eq = Stdlib_List.equal
let cmp = (left, right, compareItems) =>
  Stdlib_Int.fromFloat(Stdlib_List.compare(left, right, asOrdering(compareItems)))
let cmpByLength = (left, right) => Stdlib_Int.fromFloat(Stdlib_List.compareLength(left, right))
let sort = (items, compareItems) => Stdlib_List.sort(items, asOrdering(compareItems))

/* Lists of key and value. Only the first entry with a key counts. */

let getAssoc = (entries, wanted, matches) =>
  getBy(entries, ((key, _)) => matches(key, wanted))->Stdlib_Option.map(((_, value)) => value)

let hasAssoc = (entries, wanted, matches) => some(entries, ((key, _)) => matches(key, wanted))

// The entries before the first one with the key, reversed, and those after it.
%%private(
  let rec around = (before, entries, wanted, matches) =>
    switch entries {
    | list{} => None
    | list{(key, _), ...after} if matches(key, wanted) => Some((before, after))
    | list{entry, ...rest} => around(list{entry, ...before}, rest, wanted, matches)
    }
)

let removeAssoc = (entries, key, matches) =>
  switch around(list{}, entries, key, matches) {
  | Some((before, after)) => reverseConcat(before, after)
  | None => entries
  }

let setAssoc = (entries, key, value, matches) =>
  switch around(list{}, entries, key, matches) {
  | Some((before, after)) => reverseConcat(before, list{(key, value), ...after})
  | None => list{(key, value), ...entries}
  }
