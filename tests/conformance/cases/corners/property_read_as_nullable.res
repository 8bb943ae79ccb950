@@warning("-3")
type t = {@set @get({null: true}) "a": int, @get({null, undefined}) "b": int, @get({undefined: true}) "c": int}
let o: t = %raw(`{a: null, c: 3}`)
let before = o["a"]->Null.toOption
o["a"] = 1
Console.log4(before, o["a"]->Null.toOption, o["b"]->Nullable.toOption, (o["c"]: Js.undefined<int>))
