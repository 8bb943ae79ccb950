// Spreads in arrays, lists, records and their types.
type base = {id: int, note?: string}
type box<'a> = {content: 'a}
type full = {...base, ...box<string>, last: bool}
let middle = [2, 3]
Console.log([1, ...middle, 4, ...middle, ...[]])
Console.log([...middle] === middle)
Console.log(list{0, ...list{1, 2}, 3, ...list{4}}->List.toArray)
let full = {id: 1, content: "c", last: true}
Console.log(((full :> base).id, full.content))
type low = A | B(int)
type high = | ...low | C
let widen = (value: low) => (value :> high)
let narrow = (value: high) => switch value { | ...low as inner => Some(inner) | C => None }
Console.log([widen(A), widen(B(1)), C]->Array.map(narrow))
