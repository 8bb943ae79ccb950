type small = A | B
type s = small
type big = A | B | C
let f = (b: big) => switch b { | ...s as x => Some(x) | C => None }
