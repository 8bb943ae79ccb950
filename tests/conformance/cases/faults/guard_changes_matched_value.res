// Variables of a pattern keep what they matched, whatever the guard or the body then writes.
type cell = {mutable content: option<int>, mutable name: string}
let take = cell =>
  switch cell {
  | {content: Some(n), name} =>
    cell.content = None
    cell.name = "taken"
    (n, name)
  | {content: None} => (0, "empty")
  }
Console.log(take({content: Some(1), name: "full"}))
let swap = items =>
  switch items {
  | [a, b] =>
    items[0] = b
    items[1] = a
    () => (a, b)
  | _ => () => (0, 0)
  }
let items = [1, 2]
Console.log2(swap(items)(), items)
