// A signature can be a functor's parameter.
module Apply = (X: {
  module type S
  module M: S
}) => {module Result = X.M}
module Given = {
  module type S = {let n: int}
  module M = {let extra = 0; let n = 7 + extra}
}
module Applied = Apply(Given)
Console.log(Applied.Result.n)
