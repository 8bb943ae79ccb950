// The result signature forgets that the type is the argument's.
module type Item = {type t; let value: t}
module Same = (X: Item): Item => X
module One = Same({type t = int; let value = 1})
let number: int = One.value
