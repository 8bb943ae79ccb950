// A record is of the latest type whose required fields it has.
type a = {x: int, y?: int}
type b = {x: int, z: int}
let v = {x: 1}
