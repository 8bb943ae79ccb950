// The arguments of a tail call are all computed, in order, before any parameter changes.
let note = n => {
  Console.log(n)
  n
}
let rec rotate = (a, b, c, steps) => steps == 0 ? [a, b, c] : rotate(b, c, a, steps - 1)
let rec noisy = (a, b, _unused) => a >= 3 ? b : noisy(note(a + 1), note(a * 10), note(-a))
let rec looping = (a, b) =>
  a >= 2 ? b : looping(note(a + 1), {for i in 7 to 8 {ignore(note(i))}; a})
let rec labelled = (~low, ~high) => low >= high ? low : labelled(~high=note(high - 1), ~low=note(low + 1))
Console.log(rotate(1, 2, 3, 4))
Console.log(noisy(0, 0, 0))
Console.log(looping(0, 0))
Console.log(labelled(~low=0, ~high=4))
