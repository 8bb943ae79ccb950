// A match on a known value gives what the same match gives at run time.
@unboxed type key = Id | Name(string) | @as(1) One | Index(int)
let opaque = value => Array.getUnsafe([value], 0)
Console.log2(
  switch Name("Id") { | Id => "id" | Name(_) => "name" | _ => "other" },
  switch opaque(Name("Id")) { | Id => "id" | Name(_) => "name" | _ => "other" },
)
Console.log2(
  switch Index(1) { | One => "one" | Index(_) => "index" | _ => "other" },
  switch opaque(Index(1)) { | One => "one" | Index(_) => "index" | _ => "other" },
)
Console.log2(Name("Id") == Id, opaque(Name("Id")) == Id)
