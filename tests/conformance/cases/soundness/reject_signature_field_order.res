// Fields come in the same order.
module Point: {type t = {x: int, y: int}} = {
  type t = {y: int, x: int}
}
