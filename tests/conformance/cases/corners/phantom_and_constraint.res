// Phantom parameters, constraints and private rows.
type id<'owner> = int
type pairOf<'p> = {pair: 'p} constraint 'p = ('a, 'b)
module Door: {
  type t<+'state>
  let make: unit => t<[#closed]>
  let \"open": t<[#closed]> => t<[#opened]>
  let name: t<[< #closed | #opened]> => string
} = {
  type t<'state> = string
  let make = () => "closed"
  let \"open" = _ => "opened"
  let name = door => door
}
module Colour: {type t = private [#red | #green]; let red: t} = {type t = [#red | #green]; let red = #red}
let convert = (id: id<string>): id<bool> => id
let first = ({pair: (a, _)}) => a
let doors = [(Door.make() :> Door.t<[#closed | #opened]>), (Door.make()->Door.\"open" :> Door.t<[#closed | #opened]>)]
Console.log4(convert(1), first({pair: (1, "a")}), doors->Array.map(Door.name), (Colour.red :> [#red | #green | #blue]))
