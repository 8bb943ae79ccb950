// An identity is named after the modules and functors around it.
module A = {exception E; module B = {exception F}}
module F = (X: {}) => {exception G; module In = {exception H}}
module R = F({})
module S: {exception I} = {exception I}
include {exception J}
module T = F({exception K; Console.log(K)})
let f = () => {module L = {exception M}; L.M}
Console.log([A.E, A.B.F, R.G, R.In.H, S.I, J, f(), T.G])
