// The same name in an inner module is another type.
type t = Leaf
let outer = Leaf
module Inner = {
  type t = Leaf
  let value: t = outer
}
