// A constraint keeps the number of parameters.
module type Box = {type t<'a>}
module type Wrong = Box with type t = int
