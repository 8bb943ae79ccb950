/*** Belt's names for the functions on options. */

let getOrThrow = option =>
  switch option {
  | Some(value) => value
  | None => throw(Not_found)
  }

let getExn = getOrThrow
external getUnsafe: option<'a> => 'a = "%identity"
let getWithDefault = Stdlib_Option.getOr
let isSome = Stdlib_Option.isSome
let isNone = Stdlib_Option.isNone
let map = Stdlib_Option.map
let mapWithDefault = Stdlib_Option.mapOr
let flatMap = Stdlib_Option.flatMap
let forEach = Stdlib_Option.forEach
let keep = Stdlib_Option.filter
let orElse = Stdlib_Option.orElse
let eq = Stdlib_Option.equal

let cmp = (left, right, compareValues) =>
  switch (left, right) {
  | (Some(left), Some(right)) => compareValues(left, right)
  | _ => compare(isSome(left), isSome(right))
  }
