/*** Sorting arrays, and searching sorted ones. */

let stableSortBy = (items, compareItems) =>
  Belt_List.fromArray(items)->Belt_List.sort(compareItems)->Belt_List.toArray

let stableSortInPlaceBy = (items, compareItems) =>
  stableSortBy(items, compareItems)->Belt_Array.forEachWithIndex((index, item) =>
    Belt_Array.setUnsafe(items, index, item)
  )

let isSorted = (items, compareItems) =>
  Belt_Array.every2(items, Belt_Array.sliceToEnd(items, 1), (item, next) =>
    compareItems(item, next) <= 0
  )

/** The index of `wanted`. If it is absent, `-1 - index` for the index at which it would stand. */
let binarySearchBy = (items: array<'a>, wanted: 'a, compareItems) => {
  let rec between = (low, high) =>
    if low == high {
      -1 - low
    } else {
      let middle = (low + high) / 2
      let order = compareItems(wanted, Belt_Array.getUnsafe(items, middle))
      order == 0 ? middle : order < 0 ? between(low, middle) : between(middle + 1, high)
    }
  between(0, Belt_Array.length(items))
}
