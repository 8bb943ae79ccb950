// A functor that needs more cannot stand for one that needs less.
module type Takes = (X: {let a: int}) => {let sum: int}
module Needs = (X: {let a: int; let b: int}) => {let sum = X.a + X.b}
module Wrong: Takes = Needs
