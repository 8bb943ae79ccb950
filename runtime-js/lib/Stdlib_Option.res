/*** A value that may be absent. */

type t<'a> = option<'a> = None | Some('a)

let isSome = (option: option<'a>) => option !== None
let isNone = (option: option<'a>) => option === None

let getOr = (option: option<'a>, default) =>
  switch option {
  | Some(value) => value
  | None => default
  }

let getOrThrow = (option: option<'a>, ~message="Option.getOrThrow called for None value") =>
  switch option {
  | Some(value) => value
  | None => Primitive_panic.panic(message)
  }

external getUnsafe: option<'a> => 'a = "%identity"

let mapOr = (option: option<'a>, default, change) =>
  switch option {
  | Some(value) => change(value)
  | None => default
  }

let map = (option: option<'a>, change): option<'b> =>
  switch option {
  | Some(value) => Some(change(value))
  | None => None
  }

let flatMap = (option, change): option<'b> => mapOr(option, None, change)
let forEach = (option, visit) => mapOr(option, (), visit)
let filter = (option: option<'a>, test) => mapOr(option, false, test) ? option : None
let orElse = (option, fallback) => isSome(option) ? option : fallback

let equal = (left: option<'a>, right: option<'b>, equalValues) =>
  switch (left, right) {
  | (Some(left), Some(right)) => equalValues(left, right)
  | _ => isNone(left) && isNone(right)
  }

/** `None` comes first. */
let compare = (left: option<'a>, right: option<'b>, compareValues): Stdlib_Ordering.t =>
  switch (left, right) {
  | (Some(left), Some(right)) => compareValues(left, right)
  | (None, None) => 0.
  | (None, Some(_)) => -1.
  | (Some(_), None) => 1.
  }

%%private(@send external every: (array<'a>, 'a => bool) => bool = "every")
%%private(@send external mapEach: (array<'a>, 'a => 'b) => array<'b> = "map")

/** All the values, unless one is absent. */
let all = (options): option<array<'a>> =>
  options->every(isSome) ? Some(options->mapEach(option => getOrThrow(option))) : None

// A tuple is an array at run time.
%%private(let allOfTuple = tuple => Obj.magic(all(Obj.magic(tuple))))

let all2: ((option<'a>, option<'b>)) => option<('a, 'b)> = allOfTuple
let all3: ((option<'a>, option<'b>, option<'c>)) => option<('a, 'b, 'c)> = allOfTuple
let all4: ((option<'a>, option<'b>, option<'c>, option<'d>)) => option<(
  'a,
  'b,
  'c,
  'd,
)> = allOfTuple
let all5: ((option<'a>, option<'b>, option<'c>, option<'d>, option<'e>)) => option<(
  'a,
  'b,
  'c,
  'd,
  'e,
)> = allOfTuple
let all6: ((option<'a>, option<'b>, option<'c>, option<'d>, option<'e>, option<'f>)) => option<(
  'a,
  'b,
  'c,
  'd,
  'e,
  'f,
)> = allOfTuple

external ignore: option<'a> => unit = "%ignore"

let getExn = getOrThrow
let getWithDefault = getOr
let mapWithDefault = mapOr
