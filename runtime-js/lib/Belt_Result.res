/*** Belt's names for the functions on results. */

type t<'a, 'b> = result<'a, 'b> = Ok('a) | Error('b)

let getOrThrow = result =>
  switch result {
  | Ok(value) => value
  | Error(_) => throw(Not_found)
  }

let getExn = getOrThrow
let getWithDefault = Stdlib_Result.getOr
let isOk = Stdlib_Result.isOk
let isError = Stdlib_Result.isError
let map = Stdlib_Result.map
let mapWithDefault = Stdlib_Result.mapOr
let flatMap = Stdlib_Result.flatMap

/** Any two errors count as equal, here and in `cmp`. */
let eq = (left, right, equalValues) => Stdlib_Result.equal(left, right, equalValues, (_, _) => true)

let cmp = (left, right, compareValues) =>
  switch (left, right) {
  | (Ok(left), Ok(right)) => compareValues(left, right)
  | _ => compare(isOk(left), isOk(right))
  }
