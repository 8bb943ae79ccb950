// Package types with different constraints differ.
module type Item = {type t; let value: t}
module Number = {type t = int; let value = 1}
let packed: module(Item with type t = string) = module(Number)
