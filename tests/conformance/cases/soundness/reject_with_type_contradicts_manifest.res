// A constraint cannot change a type that is already defined.
module type Item = {type t = int}
module type Wrong = Item with type t = string
