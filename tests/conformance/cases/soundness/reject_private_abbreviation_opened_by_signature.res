// A signature cannot make a private abbreviation an equation.
module Id: {type t = private int} = {type t = int}
module Open: {type t = int} = Id
