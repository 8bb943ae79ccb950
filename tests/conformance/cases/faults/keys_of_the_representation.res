// Fields may have the names that the representation uses.
type node = {hd: int, tl: int, \"TAG": string, \"NAME": string, \"VAL": int, _0: int, length: int, constructor: int}
let node = {hd: 1, tl: 2, \"TAG": "t", \"NAME": "n", \"VAL": 3, _0: 4, length: 5, constructor: 6}
Console.log(node)
Console.log([node == {...node, hd: 1}, node == {...node, length: 0}, node < {...node, constructor: 7}])
type numbered = {@as("0") first: int, @as("1") second: int}
let numbered = {first: 1, second: 2}
Console.log2(numbered, {...numbered, second: 3})
type spaced = {@as("") empty: int, @as("1a") digit: int, @as("01") padded: int, @as("-1") negative: int}
let sum = ({empty, digit, padded, negative}) => empty + digit + padded + negative
let spaced = {empty: 1, digit: 2, padded: 3, negative: 4}
Console.log2(JSON.stringifyAny(spaced), sum(spaced))
