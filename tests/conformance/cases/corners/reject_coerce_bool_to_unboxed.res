@unboxed type t = B(bool) | S(string)
let f = (c: bool) => (c :> t)
