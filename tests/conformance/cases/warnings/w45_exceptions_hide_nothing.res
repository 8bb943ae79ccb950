// Exceptions of one name belong to one type, so neither hides the other.
exception E
module M = { exception E; exception Not_found }
open M
let a = E
let b = Not_found
