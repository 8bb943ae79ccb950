// A record pattern learns its type from the value, and a tuple of names keeps each one polymorphic.
module Shape = {
  type t = {width: int, height: int}
  let square = width => {width, height: width}
  let (identity, count) = (x => x, ref(0))
}
let area = size => {
  let {width, height} = Shape.square(size)
  let {width: unused} as whole = Shape.square(size)
  let {identity, square: make} = module(Shape)
  let (spare, factor) = (0, identity(1))
  identity("a")->String.length * width * height * make(factor).width + whole.height
}
Console.log(area(3))
