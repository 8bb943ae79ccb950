@genType @tag("kind")
type event = | @as("key") Key({code: int}) | @as(null) Lost | @as(2) Wheel(float) | @as(true) Done
@genType @unboxed type width = Auto | Css(string) | Steps(array<int>) | Computed(unit => int)
@genType @unboxed type meters = {value: float}
type warm = [#red | #404]
@genType type colour = [warm | #rgb(int, int, int) | #named(string)]
type base = Open | Closed
@genType type state = | ...base | Stuck
@genType type rec tree<'a> = Leaf | Node(tree<'a>, 'a, tree<'a>)
@genType type rec known<_> = Number(int): known<int>
@genType type rec packed = Packed('a): packed
@genType @deriving(accessors) type action = Undo | Type(string)
@genType
let toggle = tag =>
  switch tag {
  | #on => #off
  | #off => #on
  }
