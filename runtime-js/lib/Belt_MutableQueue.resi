/*** A mutable queue: first in, first out. */

type t<'a>

let make: unit => t<'a>
let fromArray: array<'a> => t<'a>
let toArray: t<'a> => array<'a>
let copy: t<'a> => t<'a>
let clear: t<'a> => unit
let isEmpty: t<'a> => bool
let size: t<'a> => int
let add: (t<'a>, 'a) => unit
let peek: t<'a> => option<'a>
let peekOrThrow: t<'a> => 'a
let peekExn: t<'a> => 'a
let pop: t<'a> => option<'a>
let popOrThrow: t<'a> => 'a
let popExn: t<'a> => 'a
let map: (t<'a>, 'a => 'b) => t<'b>
let forEach: (t<'a>, 'a => unit) => unit
let reduce: (t<'a>, 'b, ('b, 'a) => 'b) => 'b

/** Moves every element of the first queue to the end of the second. */
let transfer: (t<'a>, t<'a>) => unit
