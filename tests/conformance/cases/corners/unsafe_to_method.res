// `%unsafe_to_method` makes a `function` of an arrow. Its first parameter, if it has one, is the receiver.
external toMethod: 'a => 'a = "%unsafe_to_method"
let make = start => {
  "start": start,
  "own": toMethod(() => %raw(`this`)["start"]),
  "plus": toMethod((self, step) => self["start"] + step),
}
let use: 'a => (int, int) = %raw(`counter => [counter.own(), counter.plus(2)]`)
Console.log(use(make(1)))
