// A functor is coerced on the way in and on the way out.
module type S = {let x: int}
module Twice = (F: (X: S) => S, X: S) => F(F(X))
module Inc = (X: {let x: int}) => {let y = 0; let x = X.x + 1}
module R = Twice(Inc, {let x = 1})
Console.log(module(R: S))
module G: (X: {let x: int; let z: int}) => S = Inc
module Q = G({let z = 1; let x = 5})
Console.log(module(Q: S))
