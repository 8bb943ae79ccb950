/*** Immutable sorted maps. `~id` gives the order of the keys: see `Belt.Id`. */

module Int = Belt_MapInt
module String = Belt_MapString

type t<'k, 'v, 'id>
type id<'k, 'id> = Belt_Id.comparable<'k, 'id>

let make: (~id: id<'k, 'id>) => t<'k, 'v, 'id>
let fromArray: (array<('k, 'v)>, ~id: id<'k, 'id>) => t<'k, 'v, 'id>
let isEmpty: t<'k, 'v, 'id> => bool
let size: t<'k, 'v, 'id> => int

let has: (t<'k, 'v, 'id>, 'k) => bool
let get: (t<'k, 'v, 'id>, 'k) => option<'v>
let getWithDefault: (t<'k, 'v, 'id>, 'k, 'v) => 'v
let getOrThrow: (t<'k, 'v, 'id>, 'k) => 'v
let getExn: (t<'k, 'v, 'id>, 'k) => 'v

let set: (t<'k, 'v, 'id>, 'k, 'v) => t<'k, 'v, 'id>
let update: (t<'k, 'v, 'id>, 'k, option<'v> => option<'v>) => t<'k, 'v, 'id>
let remove: (t<'k, 'v, 'id>, 'k) => t<'k, 'v, 'id>
let mergeMany: (t<'k, 'v, 'id>, array<('k, 'v)>) => t<'k, 'v, 'id>
let removeMany: (t<'k, 'v, 'id>, array<'k>) => t<'k, 'v, 'id>

/** For each key of either map, the function gets both values and says what to keep. */
let merge: (
  t<'k, 'v, 'id>,
  t<'k, 'w, 'id>,
  ('k, option<'v>, option<'w>) => option<'x>,
) => t<'k, 'x, 'id>

/* These go in the order of the keys. */

let forEach: (t<'k, 'v, 'id>, ('k, 'v) => unit) => unit
let reduce: (t<'k, 'v, 'id>, 'total, ('total, 'k, 'v) => 'total) => 'total
let findFirstBy: (t<'k, 'v, 'id>, ('k, 'v) => bool) => option<('k, 'v)>
let every: (t<'k, 'v, 'id>, ('k, 'v) => bool) => bool
let some: (t<'k, 'v, 'id>, ('k, 'v) => bool) => bool
let map: (t<'k, 'v, 'id>, 'v => 'w) => t<'k, 'w, 'id>
let mapWithKey: (t<'k, 'v, 'id>, ('k, 'v) => 'w) => t<'k, 'w, 'id>
let keep: (t<'k, 'v, 'id>, ('k, 'v) => bool) => t<'k, 'v, 'id>
let partition: (t<'k, 'v, 'id>, ('k, 'v) => bool) => (t<'k, 'v, 'id>, t<'k, 'v, 'id>)
let toArray: t<'k, 'v, 'id> => array<('k, 'v)>
let toList: t<'k, 'v, 'id> => list<('k, 'v)>
let keysToArray: t<'k, 'v, 'id> => array<'k>
let valuesToArray: t<'k, 'v, 'id> => array<'v>

let minimum: t<'k, 'v, 'id> => option<('k, 'v)>
let maximum: t<'k, 'v, 'id> => option<('k, 'v)>
let minKey: t<'k, 'v, 'id> => option<'k>
let maxKey: t<'k, 'v, 'id> => option<'k>

let cmp: (t<'k, 'v, 'id>, t<'k, 'v, 'id>, ('v, 'v) => int) => int
let eq: (t<'k, 'v, 'id>, t<'k, 'v, 'id>, ('v, 'v) => bool) => bool

/** The entries before and after a key, and its value. */
let split: (t<'k, 'v, 'id>, 'k) => ((t<'k, 'v, 'id>, t<'k, 'v, 'id>), option<'v>)
