// A private abbreviation coerces one way.
module Id: {type t = private int} = {type t = int}
let forged = (1 :> Id.t)
