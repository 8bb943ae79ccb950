// Packages of the two would differ.
module type S = {let x: int; let y: int}
let z = 1
