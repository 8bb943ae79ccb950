Console.log("Source runs once")
type level = | @as(0) Low | @as("high") High
exception Failed(int)
@val external parse: string => float = "parseFloat"
@inline let mode = "fast"
let fail = () => throw(Failed(3))
module Number = {
  type t = int
  let show = n => Int.toString(n)
}
module Make = (Item: {type t; let show: t => string}) => {
  let describe = items => items->Array.map(Item.show)->Array.join("+")
}
