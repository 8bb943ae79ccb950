// Patterns over optional fields, present, absent and either.
type fields = {a?: int, b?: int}
let classify = fields =>
  switch fields {
  | {a: 0} => "a is zero"
  | {b: _} => "has b"
  | {a: ?None} => "no a"
  | _ => "other"
  }
[{a: 0}, {b: 1}, {}, {a: 1}, {a: 1, b: 1}]->Array.map(classify)->Console.log
