type t = int
let v: t = 1
let f = (x: t) => x + 1
