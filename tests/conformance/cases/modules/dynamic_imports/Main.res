// Modules and values can be imported dynamically.
module type T = module type of B
let main = async () => {
  module L = await Belt.List
  module O = await B
  let f = await import(B.f)
  let m = await import(module(B: T))
  module M = unpack(m)
  Console.log4(L.length(list{1}), O.f(O.v), f(B.v), M.f(M.v))
}
await main()
module Top = await Belt.Option
Console.log(Top.isSome(None))
