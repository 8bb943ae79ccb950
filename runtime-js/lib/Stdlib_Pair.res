/*** Tuples of two. */

type t<'a, 'b> = ('a, 'b)

external first: (('a, 'b)) => 'a = "%field0"
external second: (('a, 'b)) => 'b = "%field1"

let equal = (left, right, equalFirst, equalSecond) =>
  equalFirst(first(left), first(right)) && equalSecond(second(left), second(right))

let compare = (left, right, compareFirst, compareSecond) => {
  let order = compareFirst(first(left), first(right))
  order == 0. ? compareSecond(second(left), second(right)) : order
}

external ignore: ('a, 'b) => unit = "%ignore"
