// An update may change a type parameter, and copies the kept fields when it runs.
type tagged<'a> = {mutable count: int, value: 'a, extra?: string}
let number = {count: 0, value: 1}
let text = {...number, value: "a"}
number.count = 5
Console.log2(number.count, (text.count, text.value, text.extra))
let cleared = {...{count: 1, value: (), extra: "x"}, extra: ?None}
Console.log(cleared.extra)
