// What `compare`, `min` and `max` compile to on booleans.

let compare = (a: bool, b: bool) => a == b ? 0 : a ? 1 : -1
let min = (a: bool, b: bool) => a && b
let max = (a: bool, b: bool) => a || b
