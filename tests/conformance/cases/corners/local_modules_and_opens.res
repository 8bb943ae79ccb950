// Modules, opens and exceptions inside functions, with effects in order.
module Make = (X: {let n: int}) => {
  Console.log2("applied", X.n)
  let calls = ref(0)
  let next = () => {
    calls := calls.contents + X.n
    calls.contents
  }
}
let run = n => {
  module Counter = Make({let n = n})
  module Alias = Counter
  open Alias
  module Unused = Make({let n = -n})
  let first = next()
  first + Counter.next()
}
Console.log2(run(1), run(10))
