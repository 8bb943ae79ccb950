// Inlining keeps each argument's effects: once, and in order.
let note = n => {
  Console.log(n)
  n
}
let swap = (a, b) => (b, a)
let second = (_, b) => b
let twice = a => a + a
let choose = (condition, a, b) => condition ? a : b
let delay = a => () => a
let after = a => {
  Console.log("body")
  a
}
Console.log(swap(note(1), note(2)))
Console.log(second(note(3), note(4)))
Console.log(twice(note(5)))
Console.log(choose(true, note(6), note(7)))
let delayed = delay(note(8))
Console.log("made")
Console.log(delayed() + delayed())
Console.log(after(note(9)))
Console.log(((a, b) => b - a)(note(10), note(11)))
