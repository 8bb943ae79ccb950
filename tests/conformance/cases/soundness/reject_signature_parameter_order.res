// Type parameters are matched by position.
module Either: {type t<'a, 'b> = Left('a) | Right('b)} = {
  type t<'b, 'a> = Left('a) | Right('b)
}
