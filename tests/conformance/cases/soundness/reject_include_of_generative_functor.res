// Including two applications keeps their types apart.
module Make = (): {type t; let make: unit => t; let use: t => unit} => {type t = int; let make = () => 0; let use = _ => ()}
module A = {include Make()}
module B = {include Make()}
A.use(B.make())
