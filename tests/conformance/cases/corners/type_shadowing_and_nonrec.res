// A type may be defined in terms of the one that it shadows.
type t = int
module Inner = {
  type t = array<t>
  module Deeper = {
    type t = option<t>
    let value: t = Some([1])
  }
}
module Own = {
  type option<'a> = None | Some('a)
  type result = Ok | Error
  let values = ([None, Some(1)], [Ok, Error])
  let get = value => switch value { | Some(n) => n | None => 0 }
}
Console.log3(Inner.Deeper.value, Own.values, Own.get(Some(2)))
