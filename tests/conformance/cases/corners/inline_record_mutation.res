// An inline record is the constructor's own object.
type rec tree = Empty | Node({mutable value: int, mutable left: tree, @as("r") right: tree, note?: string})
let rec bump = tree =>
  switch tree {
  | Empty => ()
  | Node(node) =>
    node.value = node.value + 1
    bump(node.left)
  }
let relabel = tree => switch tree { | Node(node) => Node({...node, note: "copy"}) | Empty => Empty }
let rebuilt = tree => switch tree { | Node(node) => Node(node) | Empty => Empty }
let tree = Node({value: 1, left: Node({value: 2, left: Empty, right: Empty}), right: Empty})
let copy = relabel(tree)
bump(tree)
Console.log(JSON.stringifyAny((tree, copy)))
Console.log(rebuilt(tree) === tree)
exception Failed({code: int, mutable seen: bool})
Console.log(try throw(Failed({code: 1, seen: false})) catch { | Failed(details) => details.seen = true; (details.code, details.seen) })
