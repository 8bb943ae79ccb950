// A package type with no constraint does not gain one.
module type Item = {type t; let value: t}
let narrow = (item: module(Item)): module(Item with type t = int) => item
