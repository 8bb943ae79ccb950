
module type S = {let y: int; let x: int}
