type small = A | B
let f = (b: string) => switch b { | ...small => 1 | _ => 2 }
