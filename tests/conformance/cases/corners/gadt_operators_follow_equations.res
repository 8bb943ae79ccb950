// Operators and comparisons use the type that a branch has learnt.
type rec kind<_> = Int: kind<int> | Float: kind<float> | Text: kind<string> | Many: kind<array<int>>
let double: type a. (kind<a>, a) => a = (kind, value) =>
  switch kind {
  | Int => value * 2
  | Float => value *. 2.
  | Text => value ++ value
  | Many => Array.concat(value, value)
  }
let same: type a. (kind<a>, a, a) => bool = (kind, a, b) =>
  switch kind {
  | Int => a == b
  | _ => a == b
  }
Console.log4(double(Int, 1073741824), double(Float, 1.5), double(Text, "a"), double(Many, [1]))
Console.log2(same(Int, 1, 1), same(Many, [1], [1]))
