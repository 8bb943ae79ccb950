// A pattern variable keeps the value that it matched, whatever is set afterwards.
type switch_ = On({mutable level: int}) | Off
let level = switch_ =>
  switch switch_ {
  | On({level} as on) =>
    on.level = 50
    level
  | Off => 0
  }
let only = items =>
  switch items {
  | [item] =>
    items[0] = 9
    item
  | _ => 0
  }
type slot = {mutable value: option<int>}
let take = ({value} as slot) => {
  slot.value = None
  value
}
let guarded = slot =>
  switch slot {
  | {value: None} => 0
  | _ if {
      slot.value = None
      false
    } => 1
  | {value: Some(n)} => n
  }
Console.log4(level(On({level: 1})), only([2]), take({value: Some(3)}), guarded({value: Some(4)}))
