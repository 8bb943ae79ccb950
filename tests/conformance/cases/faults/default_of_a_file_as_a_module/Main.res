// A file exports `default` under that name, and a module in an object calls it `$$default`.
module type S = module type of Lib
module Local = {
  let default = "local"
  let other = 2
}
Console.log([module(Lib: S), module(Local: S)]->Array.map((module(M: S)) => M.default))
