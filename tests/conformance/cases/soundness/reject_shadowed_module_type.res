// A type of a shadowed module is not that of the new one.
module A = {
  module M: {type t; let value: t} = {type t = int; let value = 1}
}
open A
let old = M.value
module M: {type t; let use: t => unit} = {type t = int; let use = _ => ()}
M.use(old)
