// Statements inside operands, fields and arguments keep their place among the other effects.
type pair = {left: int, right: int}
type wrapped = Two(int, int)
let log = []
let note = n => {
  log->Array.push(n)
  n
}
let show = value => {
  Console.log2(value, log->Array.map(n => Int.toString(n))->Array.join(" "))
  log->Array.splice(~start=0, ~remove=10, ~insert=[])
}
let subtract = (a, b) => a - b
let run = () => {
  show((note(1), {for i in 2 to 3 {ignore(note(i))}; 0}))
  show({left: note(1), right: {while Array.length(log) < 3 {ignore(note(2))}; 0}})
  show(Two(note(1), try note(2) catch { | Not_found => 0 }))
  show(list{note(1), {for i in 2 to 3 {ignore(note(i))}; 0}})
  show(note(1) - {for i in 2 to 3 {ignore(note(i))}; 0})
  show(subtract(note(1), {for i in 2 to 3 {ignore(note(i))}; 0}))
  show({"a": note(1), "b": {for i in 2 to 3 {ignore(note(i))}; 0}})
  show(#two(note(1), switch note(2) { | 0 => 0 | 1 => 1 | 2 => note(3) | 3 => 3 | _ => 4 }))
}
run()
