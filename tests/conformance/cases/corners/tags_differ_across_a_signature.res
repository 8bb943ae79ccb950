module Shape: {
  type t = | @as("round") Circle(int) | Square(int)
  let unit: t
} = {
  type t = | @as("circle") Circle(int) | Square(int)
  let unit = Circle(1)
}

Console.log2(Shape.unit, Shape.Circle(2))
