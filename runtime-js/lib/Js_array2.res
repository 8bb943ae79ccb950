/*** The older bindings to arrays, with the array first. */

@@warning("-3")

@deprecated type t<'a> = array<'a>
@deprecated type array_like<'a> = Stdlib_Array.arrayLike<'a>

@deprecated @val external from: array_like<'a> => array<'a> = "Array.from"
@deprecated @val external fromMap: (array_like<'a>, 'a => 'b) => array<'b> = "Array.from"
@deprecated @val external isArray: 'a => bool = "Array.isArray"
@deprecated external length: array<'a> => int = "%array_length"
@deprecated external unsafe_get: (array<'a>, int) => 'a = "%array_unsafe_get"
@deprecated external unsafe_set: (array<'a>, int, 'a) => unit = "%array_unsafe_set"

@deprecated @send external push: (t<'a>, 'a) => int = "push"
@deprecated @send @variadic external pushMany: (t<'a>, array<'a>) => int = "push"
@deprecated @send external pop: t<'a> => option<'a> = "pop"
@deprecated @send external unshift: (t<'a>, 'a) => int = "unshift"
@deprecated @send @variadic external unshiftMany: (t<'a>, array<'a>) => int = "unshift"
@deprecated @send external shift: t<'a> => option<'a> = "shift"
@deprecated @send external fillInPlace: (t<'a>, 'a) => t<'a> = "fill"
@deprecated @send external reverseInPlace: t<'a> => t<'a> = "reverse"
@deprecated @send external sortInPlace: t<'a> => t<'a> = "sort"
@deprecated @send external sortInPlaceWith: (t<'a>, ('a, 'a) => int) => t<'a> = "sort"
@deprecated @send @variadic
external spliceInPlace: (t<'a>, ~pos: int, ~remove: int, ~add: array<'a>) => t<'a> = "splice"
@deprecated @send external removeFromInPlace: (t<'a>, ~pos: int) => t<'a> = "splice"
@deprecated @send external removeCountInPlace: (t<'a>, ~pos: int, ~count: int) => t<'a> = "splice"

@deprecated @send external copy: t<'a> => t<'a> = "slice"
@deprecated @send external slice: (t<'a>, ~start: int, ~end_: int) => t<'a> = "slice"
@deprecated @send external sliceFrom: (t<'a>, int) => t<'a> = "slice"
@deprecated @send external concat: (t<'a>, t<'a>) => t<'a> = "concat"
@deprecated @send @variadic external concatMany: (t<'a>, array<t<'a>>) => t<'a> = "concat"
@deprecated @send external joinWith: (t<'a>, string) => string = "join"
@deprecated @send external toString: t<'a> => string = "toString"

@deprecated @send external includes: (t<'a>, 'a) => bool = "includes"
@deprecated @send external indexOf: (t<'a>, 'a) => int = "indexOf"
@deprecated @send external indexOfFrom: (t<'a>, 'a, ~from: int) => int = "indexOf"
@deprecated @send external lastIndexOf: (t<'a>, 'a) => int = "lastIndexOf"

/* A final `i` in a name means that the callback also gets the index. */

@deprecated @send external every: (t<'a>, 'a => bool) => bool = "every"
@deprecated @send external everyi: (t<'a>, ('a, int) => bool) => bool = "every"
@deprecated @send external some: (t<'a>, 'a => bool) => bool = "some"
@deprecated @send external somei: (t<'a>, ('a, int) => bool) => bool = "some"
@deprecated @send external find: (t<'a>, 'a => bool) => option<'a> = "find"
@deprecated @send external findi: (t<'a>, ('a, int) => bool) => option<'a> = "find"
@deprecated @send external findIndex: (t<'a>, 'a => bool) => int = "findIndex"
@deprecated @send external findIndexi: (t<'a>, ('a, int) => bool) => int = "findIndex"
@deprecated @send external filter: (t<'a>, 'a => bool) => t<'a> = "filter"
@deprecated @send external filteri: (t<'a>, ('a, int) => bool) => t<'a> = "filter"
@deprecated @send external forEach: (t<'a>, 'a => unit) => unit = "forEach"
@deprecated @send external forEachi: (t<'a>, ('a, int) => unit) => unit = "forEach"
@deprecated @send external map: (t<'a>, 'a => 'b) => t<'b> = "map"
@deprecated @send external mapi: (t<'a>, ('a, int) => 'b) => t<'b> = "map"
@deprecated @send external reduce: (t<'a>, ('b, 'a) => 'b, 'b) => 'b = "reduce"
@deprecated @send external reducei: (t<'a>, ('b, 'a, int) => 'b, 'b) => 'b = "reduce"
@deprecated @send external reduceRight: (t<'a>, ('b, 'a) => 'b, 'b) => 'b = "reduceRight"
@deprecated @send external reduceRighti: (t<'a>, ('b, 'a, int) => 'b, 'b) => 'b = "reduceRight"
