/*** Immutable linked lists. Every function runs in constant stack, however long the list. */

type t<'a> = list<'a>

/* Folds, from which most of the rest is built */

let rec reduce = (items, total, step) =>
  switch items {
  | list{} => total
  | list{first, ...rest} => reduce(rest, step(total, first), step)
  }

let reduceWithIndex = (items, initial, step) => {
  let rec from = (items, total, index) =>
    switch items {
    | list{} => total
    | list{first, ...rest} => from(rest, step(total, first, index), index + 1)
    }
  from(items, initial, 0)
}

/** Like all the functions on two lists, it stops where the shorter one ends. */
let rec reduce2 = (left, right, total, step) =>
  switch (left, right) {
  | (list{first, ...left}, list{second, ...right}) =>
    reduce2(left, right, step(total, first, second), step)
  | _ => total
  }

let add = (items, item) => list{item, ...items}

/** The first list reversed, then the second. */
let reverseConcat = (front, back) => reduce(front, back, add)

let reverse = items => reverseConcat(items, list{})
let reduceReverse = (items, initial, step) => reduce(reverse(items), initial, step)
let length = items => reduce(items, 0, (count, _) => count + 1)
let size = length

/* Making lists */

let fromArray = items => Stdlib_Array.reduceRight(items, list{}, add)

let toArray = items =>
  reduce(items, [], (array, item) => {
    Stdlib_Array.push(array, item)
    array
  })

let fromInitializer = (~length, itemAt) => fromArray(Stdlib_Array.fromInitializer(~length, itemAt))
let make = (~length, item) => fromInitializer(~length, _ => item)
let concat = (front, back) => reverseConcat(reverse(front), back)

let concatMany = lists =>
  Stdlib_Array.reduceRight(lists, list{}, (back, front) =>
    back === list{} ? front : concat(front, back)
  )

let flat = lists => concatMany(toArray(lists))

/* Parts of a list */

let head = items =>
  switch items {
  | list{} => None
  | list{first, ..._} => Some(first)
  }

/** What follows the first `count` elements, if there are that many. */
let rec drop = (items, count) =>
  switch items {
  | _ if count == 0 => Some(items)
  | list{_, ...rest} if count > 0 => drop(rest, count - 1)
  | _ => None
  }

/** The first `count` elements and the others, if there are that many. */
let splitAt = (items, count) => {
  let rec move = (front, back, count) =>
    switch back {
    | _ if count == 0 => Some((reverse(front), back))
    | list{first, ...rest} if count > 0 => move(list{first, ...front}, rest, count - 1)
    | _ => None
    }
  move(list{}, items, count)
}

let take = (items, count) => splitAt(items, count)->Stdlib_Option.map(((front, _)) => front)
let tail = items => drop(items, 1)
let get = (items, index) => drop(items, index)->Stdlib_Option.flatMap(head)

let headOrThrow = items => Belt_Option.getOrThrow(head(items))
let tailOrThrow = items => Belt_Option.getOrThrow(tail(items))
let getOrThrow = (items, index) => Belt_Option.getOrThrow(get(items, index))

/* Visiting every element */

let forEach = (items, visit: 'a => unit) => reduce(items, (), (_, item) => visit(item))
let forEachWithIndex = (items, visit: ('a, int) => unit) =>
  reduceWithIndex(items, (), (_, item, index) => visit(item, index))
let mapReverse = (items, change) =>
  reduce(items, list{}, (changed, item) => list{change(item), ...changed})
let map = (items, change) => reverse(mapReverse(items, change))

let mapWithIndex = (items, change) =>
  reduceWithIndex(items, list{}, (changed, item, index) => list{
    change(item, index),
    ...changed,
  })->reverse

let filterWithIndex = (items, test) =>
  reduceWithIndex(items, list{}, (kept, item, index) =>
    test(item, index) ? list{item, ...kept} : kept
  )->reverse

let filter = (items, test) => filterWithIndex(items, (item, _) => test(item))
let filterMap = (items, pick) => toArray(items)->Stdlib_Array.filterMap(pick)->fromArray

/** The elements that pass the test, and those that fail it. */
let partition = (items, test) => {
  let (passed, failed) = Stdlib_Array.partition(toArray(items), test)
  (fromArray(passed), fromArray(failed))
}

/** Equal elements keep their order. */
let sort = (items, compareItems) => {
  let sorted = toArray(items)
  // Sorting indices lets `compareItems` see `None`, which JavaScript would move to the end unasked.
  let indices = sorted->Stdlib_Array.mapWithIndex((_, index) => index)
  let itemAt = index => Stdlib_Array.getUnsafe(sorted, index)
  indices->Stdlib_Array.sort((left, right) => compareItems(itemAt(left), itemAt(right)))
  indices->Stdlib_Array.map(itemAt)->fromArray
}

let shuffle = items => toArray(items)->Stdlib_Array.toShuffled->fromArray

/* Searching */

let rec find = (items, test) =>
  switch items {
  | list{} => None
  | list{first, ...rest} => test(first) ? Some(first) : find(rest, test)
  }

let some = (items, test) => Stdlib_Option.isSome(find(items, test))
let every = (items, test) => !some(items, item => !test(item))
let has = (items, wanted, matches) => some(items, item => matches(item, wanted))

/* Two lists */

let mapReverse2 = (left, right, combine) =>
  reduce2(left, right, list{}, (combined, first, second) => list{
    combine(first, second),
    ...combined,
  })

let zipBy = (left, right, combine) => reverse(mapReverse2(left, right, combine))
let zip = (left, right) => zipBy(left, right, (first, second) => (first, second))
let unzip = pairs => (pairs->map(((first, _)) => first), pairs->map(((_, second)) => second))
let forEach2 = (left, right, visit) =>
  reduce2(left, right, (), (_, first, second) => ignore(visit(first, second)))

let reduceReverse2 = (left, right, initial, step) =>
  reduceReverse(zip(left, right), initial, (total, (first, second)) => step(total, first, second))

let rec some2 = (left, right, test) =>
  switch (left, right) {
  | (list{first, ...left}, list{second, ...right}) =>
    test(first, second) || some2(left, right, test)
  | _ => false
  }

let every2 = (left, right, test) => !some2(left, right, (first, second) => !test(first, second))

/** The first difference decides, and a list comes before any that continues it. */
let rec compare = (left: list<'a>, right: list<'a>, compareItems): Stdlib_Ordering.t =>
  switch (left, right) {
  | (list{}, list{}) => 0.
  | (list{}, _) => -1.
  | (_, list{}) => 1.
  | (list{first, ...left}, list{second, ...right}) =>
    let order = compareItems(first, second)
    order == 0. ? compare(left, right, compareItems) : order
  }

let compareLength = (left, right) => compare(left, right, (_, _) => 0.)
let equal = (left, right, equalItems) =>
  compare(left, right, (first, second) => equalItems(first, second) ? 0. : 1.) == 0.

external ignore: list<'a> => unit = "%ignore"

/* Older names */

let headExn = headOrThrow
let tailExn = tailOrThrow
let getExn = getOrThrow
let toShuffled = shuffle
