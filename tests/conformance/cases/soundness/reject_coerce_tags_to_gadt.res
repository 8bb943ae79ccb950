type rec t<_> = A: t<int> | B: t<string>
let f = (c: [#A]) => (c :> t<string>)
