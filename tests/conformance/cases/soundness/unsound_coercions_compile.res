@@warning("-a")
module TagsToPrivateVariant = {
  type t = private A | B
  let f = (c: [#A]) => (c :> t)
}
module RecordPrivateTarget = {
  type t = {x: int, y: int}
  type u = private {x: int}
  let f = (c: t) => (c :> u)
}
module RecordPrivateMutableSource = {
  type t = private {mutable x: int, y: int}
  type u = {mutable x: int}
  let f = (c: t) => (c :> u)
}
module RecordGainsMutable = {
  type t = {x: int, y: int}
  type u = {mutable x: int}
  let f = (c: t) => (c :> u)
}
module RecordMutableWider = {
  type t = {mutable x: [#a], y: int}
  type u = {mutable x: [#a | #b]}
  let f = (c: t) => (c :> u)
}
module VariantInlineMutableWider = {
  type t = A({mutable x: [#a]})
  type u = A({mutable x: [#a | #b]}) | B
  let f = (c: t) => (c :> u)
}
module SpreadNarrower = {
  type small = Item([#A])
  type big = Item([#A | #B]) | Free
  let f = (b: big) => switch b { | ...small as s => Some(s) | Free => None }
}
module SpreadPrivate = {
  type small = private A | B
  type big = A | B | C
  let f = (b: big) => switch b { | ...small as s => Some(s) | C => None }
}
module SpreadInline = {
  type small = A({x: int, y: int})
  type big = A({x: int}) | C
  let f = (b: big) => switch b { | ...small as s => Some(s) | C => None }
}
Console.log(SpreadNarrower.f(Item(#B)))
