/*** The outcome of something that can fail. */

type t<'value, 'error> = result<'value, 'error> = Ok('value) | Error('error)

let mapOr = (result: result<'a, 'e>, default, change) =>
  switch result {
  | Ok(value) => change(value)
  | Error(_) => default
  }

let isOk = result => mapOr(result, false, _ => true)
let isError = result => !isOk(result)
let getOr = (result, default) => mapOr(result, default, value => value)
let forEach = (result, visit) => mapOr(result, (), visit)

let getOrThrow = (result: result<'a, 'e>, ~message="Result.getOrThrow called for Error value") =>
  switch result {
  | Ok(value) => value
  | Error(_) => Primitive_panic.panic(message)
  }

let flatMap = (result: result<'a, 'e>, change): result<'b, 'e> =>
  switch result {
  | Ok(value) => change(value)
  | Error(_) as failure => failure
  }

let map = (result, change) => flatMap(result, value => Ok(change(value)))

let mapError = (result: result<'a, 'e>, change): result<'a, 'f> =>
  switch result {
  | Ok(_) as success => success
  | Error(error) => Error(change(error))
  }

let equal = (left: result<'a, 'e>, right: result<'b, 'f>, equalValues, equalErrors) =>
  switch (left, right) {
  | (Ok(left), Ok(right)) => equalValues(left, right)
  | (Error(left), Error(right)) => equalErrors(left, right)
  | (Ok(_), Error(_)) | (Error(_), Ok(_)) => false
  }

/** Errors come first. */
let compare = (
  left: result<'a, 'e>,
  right: result<'b, 'f>,
  compareValues,
  compareErrors,
): Stdlib_Ordering.t =>
  switch (left, right) {
  | (Ok(left), Ok(right)) => compareValues(left, right)
  | (Error(left), Error(right)) => compareErrors(left, right)
  | (Error(_), Ok(_)) => -1.
  | (Ok(_), Error(_)) => 1.
  }

/** All the values, or the first error. */
let all = (results): result<array<'a>, 'e> =>
  switch results->Stdlib_Array.find(isError) {
  | Some(Error(error)) => Error(error)
  | Some(Ok(_)) | None => Ok(results->Stdlib_Array.map(result => getOrThrow(result)))
  }

// A tuple is an array at run time.
%%private(let allOfTuple = tuple => Obj.magic(all(Obj.magic(tuple))))

let all2: ((result<'a, 'x>, result<'b, 'x>)) => result<('a, 'b), 'x> = allOfTuple
let all3: ((result<'a, 'x>, result<'b, 'x>, result<'c, 'x>)) => result<
  ('a, 'b, 'c),
  'x,
> = allOfTuple
let all4: ((result<'a, 'x>, result<'b, 'x>, result<'c, 'x>, result<'d, 'x>)) => result<
  ('a, 'b, 'c, 'd),
  'x,
> = allOfTuple
let all5: (
  (result<'a, 'x>, result<'b, 'x>, result<'c, 'x>, result<'d, 'x>, result<'e, 'x>)
) => result<('a, 'b, 'c, 'd, 'e), 'x> = allOfTuple
let all6: (
  (result<'a, 'x>, result<'b, 'x>, result<'c, 'x>, result<'d, 'x>, result<'e, 'x>, result<'f, 'x>)
) => result<('a, 'b, 'c, 'd, 'e, 'f), 'x> = allOfTuple

let mapOkAsync = async (pending, change) => map(await pending, change)
let mapErrorAsync = async (pending, change) => mapError(await pending, change)

let flatMapOkAsync = async (pending: promise<result<'a, 'e>>, change): result<'b, 'e> =>
  switch await pending {
  | Ok(value) => await change(value)
  | Error(error) => Error(error)
  }

let flatMapErrorAsync = async (pending: promise<result<'a, 'e>>, change): result<'a, 'f> =>
  switch await pending {
  | Ok(value) => Ok(value)
  | Error(error) => await change(error)
  }

external ignore: result<'value, 'error> => unit = "%ignore"

let getExn = getOrThrow
let getWithDefault = getOr
let mapWithDefault = mapOr
