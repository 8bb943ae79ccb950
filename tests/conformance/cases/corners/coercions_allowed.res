@@warning("-a")
module CharFloat = {
  let f = (c: char) => (c :> float)
}
module CharInList = {
  let f = (c: list<char>) => (c :> list<int>)
}
module CharToUnboxed = {
  @unboxed type t = I(int) | S(string)
  let f = (c: char) => (c :> t)
}
module BigintBoth = {
  @unboxed type t = B(bigint) | @as(1n) One
  let f = (c: t) => (c :> bigint)
  let g = (c: bigint) => (c :> t)
}
module TagsToVariant = {
  type t = A | B | @as("c") C
  let f = (c: [#A | #c]) => (c :> t)
}
module VariantInlineFewer = {
  type t = A({x: int, y: int})
  type u = A({x: int}) | B
  let f = (c: t) => (c :> u)
}
module GadtNoparamSame = {
  type rec t = A(int): t
  type rec u = A(int): u | B
  let f = (c: t) => (c :> u)
}
module ExistentialTargetOnly = {
  type t = A
  type rec u = A | B('a): u
  let f = (c: t) => (c :> u)
}
module PhantomAlias = {
  type t = {x: int, y: int}
  type u = {x: int}
  type p<'a> = t
  let f = (c: p<int>) => (c :> u)
}
module ReexportParam = {
  type t<'a> = {x: 'a, y: int}
  type u<'a> = t<'a> = {x: 'a, y: int}
  let f = (c: t<[#a]>) => (c :> u<[#a | #b]>)
}
module PrivateParamAbbrev = {
  type t = {x: int, y: int}
  type u = {x: int}
  type p<'a> = private t
  let f = (c: p<int>) => (c :> u)
}
module RecordLosesMutable = {
  type t = {mutable x: [#a], y: int}
  type u = {x: [#a | #b]}
  let f = (c: t) => (c :> u)
}
module RecordRecursive = {
  type rec t = {next: option<t>, y: int}
  type rec u = {next: option<u>}
  let f = (c: t) => (c :> u)
}
module RecordInArraySame = {
  type t = {x: int}
  type u = {x: int}
  let f = (c: array<t>) => (c :> array<u>)
}
module ObjectPolyToMono = {
  let f = (c: {"x": 'a. 'a => 'a}) => (c :> {"x": int => int})
}
module PrivateUpperRow = {
  type p = private [< #a | #b]
  let f = (c: p) => (c :> [#a | #b])
}
Console.log3(CharFloat.f('a'), CharToUnboxed.f('b'), TagsToVariant.f(#c))
