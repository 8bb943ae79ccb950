// A block that reads an outer name and then binds the same name reads the outer one.
let value = Array.length([1, 2])
let run = flag => {
  if flag {
    let read = () => value
    let value = value + Array.length([flag])
    Console.log3(read(), value, value)
  }
  switch value {
  | 1 => let next = value + 1; Console.log2(next, next)
  | 2 => let next = value + 2; Console.log2(next, next)
  | 3 => let next = value + 3; Console.log2(next, next)
  | _ => ()
  }
}
[true]->Array.forEach(run)
let run = run => run(value)
run(Console.log)
