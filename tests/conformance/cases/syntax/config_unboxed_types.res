@@config({flags: ["-unboxed-types"]})

type id = Id(int)
type wrapper = {inner: string}
type inline = Inline({value: int})
type cell = {mutable count: int}
@boxed type boxed = Boxed(int)
type either = Left(int) | Right(string)
module Nested = {
  type rec any = Any('a): any
}
Console.log((Id(1), {inner: "a"}, Inline({value: 2}), {count: 3}, Boxed(4), Left(5), Nested.Any(6)))
