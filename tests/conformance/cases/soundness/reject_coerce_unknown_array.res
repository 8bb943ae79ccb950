let f = c => (c :> array<[#a | #b]>)
let g = (x: array<[#a]>) => f(x)
