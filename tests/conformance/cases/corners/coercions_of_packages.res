@@warning("-a")
module PackageFewerTypes = {
  module type S = { type t; let a: int }
  module type T = { let a: int }
  let f = (c: module(S)) => (c :> module(T))
}
module PackageLessGeneral = {
  module type S = { let a: 'a => 'a }
  module type T = { let a: int => int }
  let f = (c: module(S)) => (c :> module(T))
}
module PackageHides = {
  module type S = { type t = int; let a: t }
  module type T = { type t; let a: t }
  let f = (c: module(S)) => (c :> module(T))
  let g = (c: module(S)) => (c :> module(T with type t = int))
}
module PackageVariable = {
  module type S = { type t; let a: t }
  module type T = { type t; type u; let a: t }
  let g = (c: module(T with type t = 'a)) => (c :> module(S with type t = 'a))
}
module PackageInList = {
  module type S = { type t = int; let a: t }
  module type T = { type t; let a: t }
  let f = (c: list<module(S)>) => (c :> list<module(T)>)
}
module Same = unpack(PackageLessGeneral.f(module({let a = x => x})))
Console.log(Same.a(1))
