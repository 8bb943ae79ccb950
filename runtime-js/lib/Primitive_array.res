/*** Array access that throws when the index is out of range. */

open Pervasives

%%private(external size: array<'a> => int = "%array_length")
%%private(external getUnsafe: (array<'a>, int) => 'a = "%array_unsafe_get")
%%private(external setUnsafe: (array<'a>, int, 'a) => unit = "%array_unsafe_set")
%%private(
  let checked = (items, index) =>
    0 <= index && index < size(items) ? index : throw(Invalid_argument("index out of bounds"))
)

let length = items => size(items)
let get = (items, index) => getUnsafe(items, checked(items, index))
let set = (items, index, item) => setUnsafe(items, checked(items, index), item)
