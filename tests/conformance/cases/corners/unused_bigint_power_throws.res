let opaque: 'a => 'a = %raw(`x => x`)
let attempt = run =>
  try {
    run()
    "no throw"
  } catch {
  | _ => "throw"
  }
Console.log(attempt(() => ignore(opaque(2n) ** opaque(-1n))))
Console.log(attempt(() => ignore(opaque(2n) ** -1n)))
Console.log(attempt(() => ignore(opaque(2n) ** 3n)))
