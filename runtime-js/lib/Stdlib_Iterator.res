/*** JavaScript iterators. */

@notUndefined type t<'a>

type value<'a> = {done: bool, value: option<'a>}

@send external next: t<'a> => value<'a> = "next"
external toArrayWithMapper: (t<'a>, 'a => 'b) => array<'b> = "Array.from"

/* These need Node 22. `Array.fromIterator` works everywhere. */

@send external toArray: t<'a> => array<'a> = "toArray"
@send external forEach: (t<'a>, 'a => unit) => unit = "forEach"
@send external map: (t<'a>, 'a => 'b) => t<'b> = "map"
@send external flatMap: (t<'a>, 'a => t<'b>) => t<'b> = "flatMap"
@send external filter: (t<'a>, 'a => bool) => t<'a> = "filter"
@send external take: (t<'a>, int) => t<'a> = "take"
@send external drop: (t<'a>, int) => t<'a> = "drop"
@send external every: (t<'a>, 'a => bool) => bool = "every"
@send external some: (t<'a>, 'a => bool) => bool = "some"
@send external find: (t<'a>, 'a => bool) => option<'a> = "find"
@send external reduce: (t<'a>, ('total, 'a) => 'total, ~initialValue: 'total=?) => 'total = "reduce"

external ignore: t<'a> => unit = "%ignore"
