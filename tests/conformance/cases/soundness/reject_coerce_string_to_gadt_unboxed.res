@unboxed type rec t<_> = S(string): t<string>
let f = (c: string) => (c :> t<int>)
