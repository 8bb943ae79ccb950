type s = string
@unboxed type t = S(s) | B
let f = (c: string) => (c :> t)
