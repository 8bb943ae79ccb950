// After := the type is gone from the signature.
module type Item = {type t; let value: t}
module Number: Item with type t := int = {let value = 1}
let copy: Number.t = 1
