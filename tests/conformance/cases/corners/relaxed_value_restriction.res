// Covariant variables of a computed value are generalised.
let identity = x => x
let empty = identity(list{})
let nothing = identity(None)
module Stream: {type t<+'a>; let make: unit => t<'a>; let add: (t<'a>, 'a) => t<'a>} = {
  type t<'a> = list<'a>
  let make = () => list{}
  let add = List.add
}
let stream = Stream.make()
let (first, second) = (x => x, list{})
Console.log((list{1, ...empty}, list{"a", ...empty}, nothing == Some(1), nothing == Some("a")))
Console.log((stream->Stream.add(1), stream->Stream.add("a")))
Console.log((first(1), first("a"), List.add(second, 1), List.add(second, "a")))
