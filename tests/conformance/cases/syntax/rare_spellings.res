// Forms that the formatter would never write, and that the grammar allows.
type t = @attribute {a: int}
type color = Red
let b = 2
let object = {"a": 1
  "b"}
let coerced = color => {
  let color: color = color
  color :> string
}
let hole = `${let c = 1; Int.toString(c)}`
let rec even = n => n == 0 || odd(n - 1)
and let odd = n => n != 0 && even(n - 1)
let raw: array<int> = [%raw(json`1`), %raw({"2"}), %raw(("3"))]
let defined: option<unknown> = %external(process)
let missing: option<int> = %external(nothingOfThisName)
let wrapped = 4294967297
let both = 3->(n => n + 1, Some, Int.toString(~radix=2))
Console.log6(object, coerced(Red), hole, even(4), raw, {a: 1})
Console.log4(defined->Option.isSome, missing, wrapped, both)
Console.log(list{1, ...list{2}, 3, ...list{}}->List.toArray)
Console.log([...raw, 4, ...[], ...raw])
