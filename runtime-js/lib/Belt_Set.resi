/*** Immutable sorted sets. `~id` gives the order of the members: see `Belt.Id`. */

module Int = Belt_SetInt
module String = Belt_SetString

type t<'a, 'id>
type id<'a, 'id> = Belt_Id.comparable<'a, 'id>

let make: (~id: id<'a, 'id>) => t<'a, 'id>
let fromArray: (array<'a>, ~id: id<'a, 'id>) => t<'a, 'id>
let isEmpty: t<'a, 'id> => bool
let size: t<'a, 'id> => int
let has: (t<'a, 'id>, 'a) => bool
let get: (t<'a, 'id>, 'a) => option<'a>
let getOrThrow: (t<'a, 'id>, 'a) => 'a
let getExn: (t<'a, 'id>, 'a) => 'a

let add: (t<'a, 'id>, 'a) => t<'a, 'id>
let remove: (t<'a, 'id>, 'a) => t<'a, 'id>
let mergeMany: (t<'a, 'id>, array<'a>) => t<'a, 'id>
let removeMany: (t<'a, 'id>, array<'a>) => t<'a, 'id>
let union: (t<'a, 'id>, t<'a, 'id>) => t<'a, 'id>
let intersect: (t<'a, 'id>, t<'a, 'id>) => t<'a, 'id>
let diff: (t<'a, 'id>, t<'a, 'id>) => t<'a, 'id>

/* These go in ascending order. */

let forEach: (t<'a, 'id>, 'a => unit) => unit
let reduce: (t<'a, 'id>, 'total, ('total, 'a) => 'total) => 'total
let every: (t<'a, 'id>, 'a => bool) => bool
let some: (t<'a, 'id>, 'a => bool) => bool
let keep: (t<'a, 'id>, 'a => bool) => t<'a, 'id>
let partition: (t<'a, 'id>, 'a => bool) => (t<'a, 'id>, t<'a, 'id>)
let toArray: t<'a, 'id> => array<'a>
let toList: t<'a, 'id> => list<'a>

let minimum: t<'a, 'id> => option<'a>
let maximum: t<'a, 'id> => option<'a>

/** The members before and after a value, and whether it is a member itself. */
let split: (t<'a, 'id>, 'a) => ((t<'a, 'id>, t<'a, 'id>), bool)

/** Whether the second set holds every member of the first. */
let subset: (t<'a, 'id>, t<'a, 'id>) => bool

let cmp: (t<'a, 'id>, t<'a, 'id>) => int
let eq: (t<'a, 'id>, t<'a, 'id>) => bool
