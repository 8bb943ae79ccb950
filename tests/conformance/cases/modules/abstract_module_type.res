// A functor may be polymorphic in a module type.
module type HK = {
  module type T
  module M: T
}
module F = (X: HK) => X.M
module R = F({module type T = {let x: int}
module M = {let x = 1; let y = 2}})
Console.log(R.x)
