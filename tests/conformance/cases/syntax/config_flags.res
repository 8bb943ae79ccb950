@@warning("-32")
@@config({flags: ["-open", "Belt", "-noassert", "-w", "-8", "-enable-experimental", "LetUnwrap"]})

let next = x => {
  let? Some(y) = x
  Some(y + 1)
}
let partial = x =>
  switch x {
  | 1 => "one"
  }
let checked = x => {
  assert({
    Console.log("never evaluated")
    x > 0
  })
  x
}
Console.log((Array.keep([1, 2], n => n > 1), next(Some(1)), partial(1), checked(0)))
try assert(false) catch {
| Assert_failure(_) => Console.log("assert(false) stays")
}
