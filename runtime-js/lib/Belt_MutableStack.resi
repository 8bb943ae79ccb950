/*** A mutable stack: last in, first out. */

type t<'a>

let make: unit => t<'a>
let copy: t<'a> => t<'a>
let clear: t<'a> => unit
let isEmpty: t<'a> => bool
let size: t<'a> => int
let push: (t<'a>, 'a) => unit
let top: t<'a> => option<'a>
let pop: t<'a> => option<'a>

/** Visits the elements from the top down. */
let forEach: (t<'a>, 'a => unit) => unit

/** Pops and visits until the stack is empty. The visitor may push more. */
let dynamicPopIter: (t<'a>, 'a => unit) => unit
