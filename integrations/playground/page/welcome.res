// Edit this, and watch the compiler work.
type shape =
  | Dot
  | Square(int)
  | Box(int, int)

module Area: {
  type t
  let measure: shape => t
  let show: t => string
} = {
  type t = int
  let measure = shape =>
    switch shape {
    | Dot | Square(0) => 0
    | Square(side) => side * side
    | Box(width, height) => width * height
    }
  let show = area => `${Int.toString(area)} m²`
}

let twice = (f, x) => f(f(x))
let grow = shape => shape == Dot ? Square(1) : Box(2, 3)

twice(grow, Dot)->Area.measure->Area.show->Console.log
