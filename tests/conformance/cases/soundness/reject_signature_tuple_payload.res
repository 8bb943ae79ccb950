// One tuple is not two arguments.
module Pair: {type t = Pair(int, int)} = {
  type t = Pair((int, int))
}
