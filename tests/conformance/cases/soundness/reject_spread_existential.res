type rec small = A('a): small
type rec big = A('a): big | C
let f = (b: big) => switch b { | ...small => 1 | C => 2 }
