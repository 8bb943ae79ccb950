// The implementation must satisfy the added equation.
module type Item = {type t; let value: t}
module Wrong: Item with type t = int = {type t = string; let value = "a"}
