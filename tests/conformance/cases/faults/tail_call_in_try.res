// A call inside a try is no tail call, and one in a handler or a value case is outside the try.
exception Stop(int)
let rec unwind = n =>
  try n == 0 ? throw(Stop(0)) : unwind(n - 1) catch {
  | Stop(count) if count < 2 => throw(Stop(count + 1))
  | Stop(count) => count * 100 + n
  }
Console.log(unwind(4))
let rec retry = n =>
  switch n < 100000 ? throw(Stop(n)) : n {
  | result => result
  | exception Stop(at) => retry(at + 50000)
  }
Console.log(retry(0))
let outside = () =>
  switch Int.toString(1) {
  | _ => throw(Stop(1))
  | exception Stop(_) => "caught inside"
  }
Console.log(try outside() catch { | Stop(_) => "caught outside" })
