/*** Maps and sets for one type of key, whose order is fixed. */

module type Key = {
  type t
  let cmp: (t, t) => int
}

module type Map = {
  type key
  type t<'v>

  let empty: t<'v>
  let fromArray: array<(key, 'v)> => t<'v>
  let isEmpty: t<'v> => bool
  let size: t<'v> => int

  let has: (t<'v>, key) => bool
  let get: (t<'v>, key) => option<'v>
  let getWithDefault: (t<'v>, key, 'v) => 'v
  let getOrThrow: (t<'v>, key) => 'v
  let getExn: (t<'v>, key) => 'v

  let set: (t<'v>, key, 'v) => t<'v>
  let update: (t<'v>, key, option<'v> => option<'v>) => t<'v>
  let remove: (t<'v>, key) => t<'v>
  let mergeMany: (t<'v>, array<(key, 'v)>) => t<'v>
  let removeMany: (t<'v>, array<key>) => t<'v>

  /** For each key of either map, the function gets both values and says what to keep. */
  let merge: (t<'v>, t<'w>, (key, option<'v>, option<'w>) => option<'x>) => t<'x>

  /* These go in the order of the keys. */

  let forEach: (t<'v>, (key, 'v) => unit) => unit
  let reduce: (t<'v>, 'total, ('total, key, 'v) => 'total) => 'total
  let findFirstBy: (t<'v>, (key, 'v) => bool) => option<(key, 'v)>
  let every: (t<'v>, (key, 'v) => bool) => bool
  let some: (t<'v>, (key, 'v) => bool) => bool
  let map: (t<'v>, 'v => 'w) => t<'w>
  let mapWithKey: (t<'v>, (key, 'v) => 'w) => t<'w>
  let keep: (t<'v>, (key, 'v) => bool) => t<'v>
  let partition: (t<'v>, (key, 'v) => bool) => (t<'v>, t<'v>)
  let toArray: t<'v> => array<(key, 'v)>
  let toList: t<'v> => list<(key, 'v)>
  let keysToArray: t<'v> => array<key>
  let valuesToArray: t<'v> => array<'v>

  let minimum: t<'v> => option<(key, 'v)>
  let maximum: t<'v> => option<(key, 'v)>
  let minKey: t<'v> => option<key>
  let maxKey: t<'v> => option<key>

  let cmp: (t<'v>, t<'v>, ('v, 'v) => int) => int
  let eq: (t<'v>, t<'v>, ('v, 'v) => bool) => bool

  /** The entries before a key, its value, and the entries after it. */
  let split: (key, t<'v>) => (t<'v>, option<'v>, t<'v>)
}

module Map = (Key: Key): (Map with type key = Key.t) => {
  type key = Key.t
  type t<'v> = Belt_internalMap.map<key, 'v>
  include Belt_internalMap

  let empty: t<'v> = {cmp: Key.cmp, tree: None}
  let fromArray = entries => mergeMany(empty, entries)

  let split = (key, map) => {
    let ((before, after), value) = split(map, key)
    (before, value, after)
  }
}

module type Set = {
  type value
  type t

  let empty: t
  let fromArray: array<value> => t
  let isEmpty: t => bool
  let size: t => int
  let has: (t, value) => bool
  let get: (t, value) => option<value>
  let getOrThrow: (t, value) => value
  let getExn: (t, value) => value

  let add: (t, value) => t
  let remove: (t, value) => t
  let mergeMany: (t, array<value>) => t
  let removeMany: (t, array<value>) => t
  let union: (t, t) => t
  let intersect: (t, t) => t
  let diff: (t, t) => t

  /* These go in ascending order. */

  let forEach: (t, value => unit) => unit
  let reduce: (t, 'total, ('total, value) => 'total) => 'total
  let every: (t, value => bool) => bool
  let some: (t, value => bool) => bool
  let keep: (t, value => bool) => t
  let partition: (t, value => bool) => (t, t)
  let toArray: t => array<value>
  let toList: t => list<value>

  let minimum: t => option<value>
  let maximum: t => option<value>

  /** The members before and after a value, and whether it is a member itself. */
  let split: (t, value) => ((t, t), bool)

  /** Whether the second set holds every member of the first. */
  let subset: (t, t) => bool

  let cmp: (t, t) => int
  let eq: (t, t) => bool
}

module Set = (Key: Key): (Set with type value = Key.t) => {
  type value = Key.t
  type t = Belt_internalMap.map<value, unit>
  include Belt_internalSet

  let empty: t = {cmp: Key.cmp, tree: None}
  let fromArray = members => mergeMany(empty, members)
}
