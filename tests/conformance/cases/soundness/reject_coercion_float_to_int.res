// Only int to float is a subtype.
let number = (1.5 :> int)
