let size = 2
let sizes = dict{"size"}
Console.log(sizes)

module type Outer = {
  module Inner = {
    let one: int
  }
}
module Outer: Outer = {
  module Inner = {
    let one = 1
  }
}
Console.log(Outer.Inner.one)
Console.log(json`a ${"b"}`)
