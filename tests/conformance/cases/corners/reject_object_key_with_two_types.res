// A repeated key keeps its type.
let o = {"a": 1, "a": "x"}
Console.log(o)
