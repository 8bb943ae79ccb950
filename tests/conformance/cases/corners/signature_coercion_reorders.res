// Sealing drops and reorders members at every depth, functors included.
module Full = {
  let c = 3
  exception Oops(int)
  module Deep = {let z = 26; let y = 25; module Deeper = {let q = 1; let p = 2}}
  @val external parse: string => float = "parseFloat"
  let a = 1
  module Make = (X: {let n: int}) => {let hidden = 0; let twice = X.n * 2 + hidden}
}
module Part: {
  let a: int
  let parse: string => float
  module Deep: {module Deeper: {let p: int}; let y: int}
  exception Oops(int)
  module Make: (X: {let extra: int; let n: int}) => {let twice: int}
} = Full
module Made = Part.Make({let extra = 0; let n = 4})
Console.log4(Part.a, Part.parse("1.5"), Part.Deep.Deeper.p, Made.twice)
Console.log(try throw(Full.Oops(Full.c)) catch { | Part.Oops(n) => n })
module type Small = {let y: int}
Console.log(module(Full.Deep: Small))
