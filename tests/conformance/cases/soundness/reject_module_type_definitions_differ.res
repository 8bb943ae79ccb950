// A module type in a signature must be the same one, not a subtype.
module Wrong: {module type Item = {let a: int}} = {
  module type Item = {let a: int; let b: int}
}
