// A recursive value cannot be read while it is made.
type point = {x: int, y: int}
let rec point = {x: 1, y: point.x}
