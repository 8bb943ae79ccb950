// Sealing reaches into submodules.
module Outer: {module Inner: {type t; let value: t}} = {
  module Inner = {type t = string; let value = "a"}
}
open Outer
let text = Inner.value ++ "b"
