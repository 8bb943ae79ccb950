// Each recursive module sees its own types through the other.
module rec A: {type t = Leaf | Node(B.t); let size: t => int} = {
  type t = Leaf | Node(B.t)
  let size = t => switch t { | Leaf => 1 | Node(b) => B.size(b) }
}
and B: {type t; let size: t => int; let make: array<A.t> => t} = {
  type t = array<A.t>
  let size = b => b->Array.reduce(0, (n, a) => n + A.size(a))
  let make = x => x
}
Console.log(A.size(Node(B.make([Leaf, Leaf]))))
