// Each unpacking has its own abstract type.
module type Item = {type t; let value: t; let show: t => string}
let mix = (first: module(Item), second: module(Item)) => {
  module A = unpack(first)
  module B = unpack(second)
  A.show(B.value)
}
