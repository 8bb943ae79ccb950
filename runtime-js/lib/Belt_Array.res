/*** Belt's functions on arrays. An array spread, `[...a, ...b]`, is a call of `concatMany`. */

type t<'a> = array<'a>

/* Size and elements */

external length: t<'a> => int = "%array_length"
external size: t<'a> => int = "%array_length"
external getUnsafe: (t<'a>, int) => 'a = "%array_unsafe_get"
external getUndefined: (t<'a>, int) => Primitive_js_extern.undefined<'a> = "%array_unsafe_get"
external setUnsafe: (t<'a>, int, 'a) => unit = "%array_unsafe_set"
@send external push: (t<'a>, 'a) => unit = "push"
@set external truncateToLengthUnsafe: (t<'a>, int) => unit = "length"

%%private(let hasIndex = (items, index) => 0 <= index && index < length(items))

let get = (items, index) => hasIndex(items, index) ? Some(getUnsafe(items, index)) : None

let getOrThrow = (items, index) => {
  assert(hasIndex(items, index))
  getUnsafe(items, index)
}

let setOrThrow = (items, index, item) => {
  assert(hasIndex(items, index))
  setUnsafe(items, index, item)
}

/** Says whether the index was in range. */
let set = (items, index, item) =>
  hasIndex(items, index) && {
    setUnsafe(items, index, item)
    true
  }

let getExn = getOrThrow
let setExn = setOrThrow

/* Making arrays */

@new external makeUninitialized: int => array<Primitive_js_extern.undefined<'a>> = "Array"
@new external makeUninitializedUnsafe: int => t<'a> = "Array"
@send external copy: (t<'a>, @as(0) _) => t<'a> = "slice"

let make = (length, item) => Stdlib_Array.make(~length, item)
let makeBy = (length, itemAt) => Stdlib_Array.fromInitializer(~length, itemAt)
let init = makeBy

/** From `first` to `last`, both included. A step that is not positive makes the range empty. */
let rangeBy = (first, last, ~step) =>
  step <= 0 || last < first ? [] : makeBy((last - first) / step + 1, index => first + index * step)

let range = (first, last) => rangeBy(first, last, ~step=1)
let concat = (front, back) => Stdlib_Array.concat(front, back)

let concatMany = arrays => {
  let joined = []
  arrays->Stdlib_Array.forEach(items =>
    for index in 0 to length(items) - 1 {
      push(joined, getUnsafe(items, index))
    }
  )
  joined
}

/* Parts of an array. A negative offset counts from the end. */

%%private(let startOf = (items, offset) => offset < 0 ? max(length(items) + offset, 0) : offset)
%%private(let endOf = (items, start, count) => start + max(min(count, length(items) - start), 0))

let slice = (items, ~offset, ~len) => {
  let start = startOf(items, offset)
  Stdlib_Array.slice(items, ~start, ~end=endOf(items, start, len))
}

let sliceToEnd = (items, offset) => Stdlib_Array.slice(items, ~start=offset)

let fill = (items, ~offset, ~len, item) => {
  let start = startOf(items, offset)
  Stdlib_Array.fill(items, item, ~start, ~end=endOf(items, start, len))
}

/** Copies as many of `len` elements as fit. The two parts may overlap. */
let blit = (~src, ~srcOffset, ~dst, ~dstOffset, ~len) => {
  let start = startOf(dst, dstOffset)
  slice(
    src,
    ~offset=srcOffset,
    ~len=endOf(dst, start, len) - start,
  )->Stdlib_Array.forEachWithIndex((item, index) => setUnsafe(dst, start + index, item))
}

/* Order */

let reverseInPlace = items => Stdlib_Array.reverse(items)
let reverse = items => makeBy(length(items), index => getUnsafe(items, length(items) - 1 - index))
let shuffleInPlace = Stdlib_Array.shuffle
let shuffle = Stdlib_Array.toShuffled

/* Visiting every element. Unlike JavaScript's methods, these pass a callback nothing extra. */

let forEachWithIndex = (items, visit) =>
  for index in 0 to length(items) - 1 {
    visit(index, getUnsafe(items, index))
  }

let forEach = (items, visit) => forEachWithIndex(items, (_, item) => visit(item))
let mapWithIndex = (items, change) =>
  makeBy(length(items), index => change(index, getUnsafe(items, index)))
let map = (items, change) => mapWithIndex(items, (_, item) => change(item))
let flatMap = (items, change) => concatMany(map(items, change))
let keep = (items, test) => items->Stdlib_Array.filter(item => test(item))
let keepWithIndex = (items, test) =>
  items->Stdlib_Array.filterWithIndex((item, index) => test(item, index))
let keepMap = Stdlib_Array.filterMap
let partition = Stdlib_Array.partition
let reduce = Stdlib_Array.reduce
let reduceReverse = Stdlib_Array.reduceRight
let reduceWithIndex = Stdlib_Array.reduceWithIndex
let joinWith = (items, separator, toString) => map(items, toString)->Stdlib_Array.join(separator)

/* Searching */

let getIndexBy = (items, test) => items->Stdlib_Array.findIndexOpt(item => test(item))
let getBy = (items, test) => items->Stdlib_Array.findMap(item => test(item) ? Some(item) : None)
let some = (items, test) => getIndexBy(items, test) !== None
let every = (items, test) => !some(items, item => !test(item))

/* Two arrays, as far as the shorter one goes */

let zip = Stdlib_Array.zip
let zipBy = Stdlib_Array.zipBy
let unzip = Stdlib_Array.unzip
let some2 = (left, right, test) => some(zip(left, right), ((first, second)) => test(first, second))
let every2 = (left, right, test) =>
  every(zip(left, right), ((first, second)) => test(first, second))

let reduceReverse2 = (left, right, initial, step) =>
  reduceReverse(zip(left, right), initial, (total, (first, second)) => step(total, first, second))

let eq = Stdlib_Array.equal

let cmp = (left, right, compareItems) =>
  Stdlib_Array.compare(left, right, (first, second) =>
    Stdlib_Int.toFloat(compareItems(first, second))
  )->Stdlib_Int.fromFloat
