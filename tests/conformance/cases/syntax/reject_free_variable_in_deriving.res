// The record is checked although it is hidden: this getter would return any type.
@deriving(abstract)
type t = {a: 'a}
