// An alias gets a value when a signature declares it as a module.
module F = (X: {let x: int}) => {module A = {let y = X.x}; module B = A}
module G: (X: {let x: int}) => {module B: {let y: int}} = F
module R = G({let x = 4})
Console.log(R.B.y)
