// A hidden type cannot leave inside a function's type.
type rec sink = Sink('a => unit): sink
let leak = sink =>
  switch sink {
  | Sink(consume) => value => consume(value)
  }
