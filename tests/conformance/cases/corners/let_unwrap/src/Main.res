// let? leaves the block early with the other constructor.
let parse = text => switch Int.fromString(text) { | Some(n) => Ok(n) | None => Error(text) }
let sum = (a, b) => {
  let? Ok(a) = parse(a)
  Console.log("first parsed")
  let? Ok(b) = parse(b)
  Ok(Int.toString(a + b))
}
let second = items => {
  let? Some((_, value)) = items[1]
  Some(value + 1)
}
Console.log3(sum("1", "2"), sum("x", "2"), sum("1", "y"))
Console.log2(second([(0, 0), (0, 1)]), second([]))
