// In a literal, __proto__ is a key like any other.
type row = {@as("__proto__") parent: int, other: int}
Console.log(JSON.stringifyAny({parent: 1, other: 2}))
Console.log(JSON.stringifyAny({"__proto__": 1}))
Console.log(dict{"__proto__": 1}->Dict.keysToArray)
let copy = row => {...row, other: 3}
Console.log(copy({parent: 1, other: 2}).parent)
