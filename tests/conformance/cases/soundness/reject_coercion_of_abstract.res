// An abstract type hides its subtypes.
module Id: {type t; let zero: t} = {type t = int; let zero = 0}
let number = (Id.zero :> int)
