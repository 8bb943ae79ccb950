@@warning("-a")
module Shapes = {
  type rec whole = Size(int) | Empty and part = Size(string)
  let inside = Size(1)
}
Console.log2(Shapes.inside, Shapes.Size("outside"))
