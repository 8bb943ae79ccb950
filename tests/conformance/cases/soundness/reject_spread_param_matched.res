type small = A | B
type big<'a> = A | B | C('a)
let f = (b: big<int>) => switch b { | ...small as s => Some(s) | _ => None }
