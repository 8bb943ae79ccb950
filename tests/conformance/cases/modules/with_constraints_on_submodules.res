// Constraints reach into submodules.
module type S = {module M: {type t}; let x: M.t}
module I = {type t = int}
module A: S with module M = I = {module M = I; let x = 1}
module B: S with module M := I = {let x = 2}
module C: S with type M.t = int = {module M = I; let x = 3}
module D: S with type M.t := int = {module M = {}; let x = 4}
Console.log(A.x + B.x + C.x + D.x)
