// Escapes in keys and tags stand for their characters.
type row = {@as("a\"b") quoted: int, @as("line\nbreak") broken: int, @as("caf\u00e9") accent: int}
type mark = | @as("\"") Quote | @as("\\") Backslash | @as("\u00e9") Accent
let row = {quoted: 1, broken: 2, accent: 3}
Console.log(JSON.stringifyAny(row))
let read = ({quoted, broken, accent}) => quoted + broken + accent
Console.log(read(row))
Console.log([Quote, Backslash, Accent])
let table = dict{"\x41": 1, "é": 2}
Console.log(switch table { | dict{"A": a, "\u00e9": b} => a + b | _ => 0 })
Console.log(JSON.stringifyAny({"tab\t": 1, "é": 2}))
Console.log((#"a\"b", #"é"))
