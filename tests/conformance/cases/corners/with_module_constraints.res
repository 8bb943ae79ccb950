// Constraints reach into submodules.
module type Item = {type t; let show: t => string}
module type Store = {module Key: Item; module Deep: {type v}; let find: Key.t => Deep.v}
module Number = {type t = int; let show = n => Int.toString(n)}
module A: Store with module Key = Number and type Deep.v = string = {
  module Key = Number
  module Deep = {type v = string}
  let find = Key.show
}
module B: Store with module Key := Number and type Deep.v = int = {
  module Deep = {type v = int}
  let find = n => n + 1
}
Console.log3(A.find(1) ++ "!", A.Key.show(2), B.find(3) + 1)
