// A type of a nameless argument becomes abstract in the result.
module type S = {type t; let x: t}
module F = (X: S) => {type u = X.t; let get: unit => u = () => X.x}
module A = F({type t = A | B; let x = A})
Console.log(A.get())
