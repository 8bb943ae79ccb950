@genType type nulls = (Null.t<int>, Nullable.t<string>, Js.Nullable.t<bool>, option<option<int>>)
@genType
type classes = (
  Date.t,
  RegExp.t,
  Map.t<string, int>,
  Set.t<int>,
  WeakSet.t<array<int>>,
  Uint8Array.t,
)
@genType
type others = (promise<unit>, dict<float>, JSON.t, Symbol.t, Iterator.t<int>, JsError.t, unknown)
@genType type wrapped = (result<int, string>, ref<int>, Intl.Locale.t, Ordering.t)
@genType type shimmed = (Dom.element, list<int>, Js.Json.t, Js.Date.t, Js.Dict.t<int>)
@genType type point = {"x": int, @set "y": int, "z-index": option<int>}
@genType type polymorphic = {same: 'a. 'a => 'a}
@genType let width = box => box["width"] + 0
@genType let later = async (first, second) => [first, second]
@genType let add = a => (~b) => a + b
@genType let first = (items: array<'item>) => items[0]
