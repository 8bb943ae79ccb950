// Recursive modules share types and call each other.
module rec Tree: {
  type t = Leaf(int) | Node(Forest.t)
  let sum: t => int
} = {
  type t = Leaf(int) | Node(Forest.t)
  let sum = tree => switch tree { | Leaf(n) => n | Node(forest) => Forest.sum(forest) }
}
and Forest: {
  type t
  let make: array<Tree.t> => t
  let sum: t => int
} = {
  type t = array<Tree.t>
  let make = trees => trees
  let sum = trees => trees->Array.reduce(0, (total, tree) => total + Tree.sum(tree))
}
module rec Types: {type a = {b: option<Types.b>}; type b = {a: int}} = Types
Console.log(Tree.sum(Node(Forest.make([Leaf(1), Node(Forest.make([Leaf(2), Leaf(3)]))]))))
Console.log(({b: Some({a: 1})}: Types.a))
