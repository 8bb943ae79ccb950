/*** JavaScript arrays. Most members are the JavaScript method of the same name. */

type t<'a> = array<'a>
type arrayLike<'a>

/* Size and elements */

external length: array<'a> => int = "%array_length"
@val external isArray: 'a => bool = "Array.isArray"
@get_index external get: (array<'a>, int) => option<'a> = ""
@set_index external set: (array<'a>, int, 'a) => unit = ""
external getUnsafe: (array<'a>, int) => 'a = "%array_unsafe_get"
external setUnsafe: (array<'a>, int, 'a) => unit = "%array_unsafe_set"
@get_index external getSymbol: (array<'a>, Stdlib_Symbol.t) => option<'b> = ""
@get_index external getSymbolUnsafe: (array<'a>, Stdlib_Symbol.t) => 'b = ""
@set_index external setSymbol: (array<'a>, Stdlib_Symbol.t, 'b) => unit = ""

/** Like `get`, but a negative index counts from the end. */
@send external at: (array<'a>, int) => option<'a> = "at"

let isEmpty = items => length(items) == 0
let last = items => get(items, length(items) - 1)

/* Changing an array in place */

@send external push: (array<'a>, 'a) => unit = "push"
@send @variadic external pushMany: (array<'a>, array<'a>) => unit = "push"
@send external pop: array<'a> => option<'a> = "pop"
@send external unshift: (array<'a>, 'a) => unit = "unshift"
@send @variadic external unshiftMany: (array<'a>, array<'a>) => unit = "unshift"
@send external shift: array<'a> => option<'a> = "shift"
@send @variadic
external splice: (array<'a>, ~start: int, ~remove: int, ~insert: array<'a>) => unit = "splice"
@send external removeInPlace: (array<'a>, int, @as(1) _) => unit = "splice"
@send external fill: (array<'a>, 'a, ~start: int=?, ~end: int=?) => unit = "fill"
@send
external copyWithin: (array<'a>, ~target: int, ~start: int, ~end: int=?) => array<'a> = "copyWithin"
@send external reverse: array<'a> => unit = "reverse"
@send external sort: (array<'a>, ('a, 'a) => Stdlib_Ordering.t) => unit = "sort"

%%private(@val external random: unit => float = "Math.random")
%%private(external toFloat: int => float = "%identity")
%%private(external truncate: float => int = "%intoffloat")

/** Fisher and Yates's shuffle: every order is equally likely. */
let shuffle = items =>
  for index in length(items) - 1 downto 1 {
    let other = truncate(random() *. toFloat(index + 1))
    let item = getUnsafe(items, index)
    setUnsafe(items, index, getUnsafe(items, other))
    setUnsafe(items, other, item)
  }

/* Making arrays */

@val external fromIterator: Stdlib_Iterator.t<'a> => array<'a> = "Array.from"
@val external fromArrayLike: arrayLike<'a> => array<'a> = "Array.from"
@val external fromArrayLikeWithMap: (arrayLike<'a>, 'a => 'b) => array<'b> = "Array.from"
@val external fromString: string => array<string> = "Array.from"

let fromInitializer = (~length, itemAt) => {
  let items = []
  for index in 0 to length - 1 {
    push(items, itemAt(index))
  }
  items
}

let make = (~length, item) => fromInitializer(~length, _ => item)

/* Changed copies */

@send external copy: array<'a> => array<'a> = "slice"
@send external slice: (array<'a>, ~start: int=?, ~end: int=?) => array<'a> = "slice"
@send external concat: (array<'a>, array<'a>) => array<'a> = "concat"
@send @variadic external concatMany: (array<'a>, array<array<'a>>) => array<'a> = "concat"
@send external flat: array<array<'a>> => array<'a> = "flat"
@send external with: (array<'a>, int, 'a) => array<'a> = "with"
@send external toReversed: array<'a> => array<'a> = "toReversed"
@send external toSorted: (array<'a>, ('a, 'a) => Stdlib_Ordering.t) => array<'a> = "toSorted"
@send @variadic
external toSpliced: (array<'a>, ~start: int, ~remove: int, ~insert: array<'a>) => array<'a> =
  "toSpliced"

let toShuffled = items => {
  let shuffled = copy(items)
  shuffle(shuffled)
  shuffled
}

/* Searching */

@send external includes: (array<'a>, 'a) => bool = "includes"
@send external indexOf: (array<'a>, 'a, ~from: int=?) => int = "indexOf"
@send external lastIndexOf: (array<'a>, 'a, ~from: int=?) => int = "lastIndexOf"
@send external every: (array<'a>, 'a => bool) => bool = "every"
@send external everyWithIndex: (array<'a>, ('a, int) => bool) => bool = "every"
@send external some: (array<'a>, 'a => bool) => bool = "some"
@send external someWithIndex: (array<'a>, ('a, int) => bool) => bool = "some"
@send external find: (array<'a>, 'a => bool) => option<'a> = "find"
@send external findWithIndex: (array<'a>, ('a, int) => bool) => option<'a> = "find"
@send external findLast: (array<'a>, 'a => bool) => option<'a> = "findLast"
@send external findLastWithIndex: (array<'a>, ('a, int) => bool) => option<'a> = "findLast"
@send external findIndex: (array<'a>, 'a => bool) => int = "findIndex"
@send external findIndexWithIndex: (array<'a>, ('a, int) => bool) => int = "findIndex"
@send external findLastIndex: (array<'a>, 'a => bool) => int = "findLastIndex"
@send external findLastIndexWithIndex: (array<'a>, ('a, int) => bool) => int = "findLastIndex"

%%private(let found = index => index < 0 ? None : Some(index))

let indexOfOpt = (items, item) => found(indexOf(items, item))
let lastIndexOfOpt = (items, item) => found(lastIndexOf(items, item))
let findIndexOpt = (items, test) => found(findIndex(items, test))
let findLastIndexOpt = (items, test) => found(findLastIndex(items, test))

/** The first `Some` that `pick` gives. */
let findMap = (items, pick) => {
  let rec from = index =>
    if index == length(items) {
      None
    } else {
      switch pick(getUnsafe(items, index)) {
      | None => from(index + 1)
      | picked => picked
      }
    }
  from(0)
}

/* Visiting every element */

@send external forEach: (array<'a>, 'a => unit) => unit = "forEach"
@send external forEachWithIndex: (array<'a>, ('a, int) => unit) => unit = "forEach"
@send external map: (array<'a>, 'a => 'b) => array<'b> = "map"
@send external mapWithIndex: (array<'a>, ('a, int) => 'b) => array<'b> = "map"
@send external flatMap: (array<'a>, 'a => array<'b>) => array<'b> = "flatMap"
@send external flatMapWithIndex: (array<'a>, ('a, int) => array<'b>) => array<'b> = "flatMap"
@send external filter: (array<'a>, 'a => bool) => array<'a> = "filter"
@send external filterWithIndex: (array<'a>, ('a, int) => bool) => array<'a> = "filter"
@send external entries: array<'a> => Stdlib_Iterator.t<(int, 'a)> = "entries"
@send external values: array<'a> => Stdlib_Iterator.t<'a> = "values"

// The JavaScript methods take the initial value last.
%%private(@send external fromLeft: (array<'a>, ('b, 'a, int) => 'b, 'b) => 'b = "reduce")
%%private(@send external fromRight: (array<'a>, ('b, 'a, int) => 'b, 'b) => 'b = "reduceRight")

let reduceWithIndex = (items, initial, step) => fromLeft(items, step, initial)
let reduceRightWithIndex = (items, initial, step) => fromRight(items, step, initial)
let reduce = (items, initial, step) =>
  fromLeft(items, (total, item, _) => step(total, item), initial)
let reduceRight = (items, initial, step) =>
  fromRight(items, (total, item, _) => step(total, item), initial)

let filterMapWithIndex = (items, pick) => {
  let picked = []
  for index in 0 to length(items) - 1 {
    switch pick(getUnsafe(items, index), index) {
    | Some(item) => push(picked, item)
    | None => ()
    }
  }
  picked
}

let filterMap = (items, pick) => filterMapWithIndex(items, (item, _) => pick(item))
let keepSome = options => filterMap(options, option => option)

/** The elements that pass the test, and those that fail it. */
let partition = (items, test) => {
  let (passed, failed) = ([], [])
  items->forEach(item => push(test(item) ? passed : failed, item))
  (passed, failed)
}

/* Two arrays */

/** Combines elements at the same index, as far as the shorter array goes. */
let zipBy = (left, right, combine) =>
  fromInitializer(~length=length(left) < length(right) ? length(left) : length(right), index =>
    combine(getUnsafe(left, index), getUnsafe(right, index))
  )

let zip = (left, right) => zipBy(left, right, (first, second) => (first, second))
let unzip = pairs => (pairs->map(((first, _)) => first), pairs->map(((_, second)) => second))

let equal = (left: array<'a>, right: array<'a>, equalItems) => {
  let rec from = index =>
    index == length(left) ||
      (equalItems(getUnsafe(left, index), getUnsafe(right, index)) && from(index + 1))
  length(left) == length(right) && from(0)
}

/** The shorter array comes first. Between arrays of one length, the first difference decides. */
let compare = (left: array<'a>, right: array<'a>, compareItems): Stdlib_Ordering.t => {
  let rec from = index =>
    if index == length(left) {
      0.
    } else {
      let order = compareItems(getUnsafe(left, index), getUnsafe(right, index))
      order == 0. ? from(index + 1) : order
    }
  length(left) == length(right) ? from(0) : length(left) < length(right) ? -1. : 1.
}

/* Text */

@send external join: (array<string>, string) => string = "join"
@send external joinUnsafe: (array<'a>, string) => string = "join"
@send external toString: array<'a> => string = "toString"
@send external toLocaleString: array<'a> => string = "toLocaleString"

external ignore: array<'a> => unit = "%ignore"

/* Older names */

@deprecated("Use `join`.") @send external joinWith: (array<string>, string) => string = "join"
@deprecated("Use `joinUnsafe`.") @send
external joinWithUnsafe: (array<'a>, string) => string = "join"
@deprecated("Use `slice`.") @send
external sliceToEnd: (array<'a>, ~start: int) => array<'a> = "slice"
@deprecated("Use `fill`.") @send external fillAll: (array<'a>, 'a) => unit = "fill"
@deprecated("Use `getUnsafe`.") external unsafe_get: (array<'a>, int) => 'a = "%array_unsafe_get"
