// Arguments that an external converts, drops or spreads still run once, in order.
@val @scope("Array") external converted: (@string [#a | @as("B") #b], @int [#x | @as(5) #y], @unwrap [#n(int) | #s(string)]) => array<unknown> = "of"
@val @scope("Array") external dropping: (@ignore int, int, unit) => array<int> = "of"
@val @scope("Array") @variadic external spreading: (int, array<int>) => array<int> = "of"
@val @scope("Array") external optional: (~a: @unwrap [#n(int)]=?, ~b: @string [#p | @as("Q") #q]=?, int) => array<unknown> = "of"
@obj external object: (~a: int=?, ~b: int, unit) => _ = ""
let note = value => {
  Console.log(value)
  value
}
Console.log(converted(note(#b), note(#y), note(#n(1))))
Console.log(dropping(note(1), note(2), Console.log("unit")))
Console.log(spreading(note(3), note([4, 5])))
Console.log(optional(~a=?note(Some(#n(6))), ~b=?note(Some(#q)), note(7)))
Console.log(object(~a=?note(Some(8)), ~b=note(9), ())["a"])
