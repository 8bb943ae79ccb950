module G = await Geo
Console.log(G.U.twice(4))
Console.log(G.In.V.twice(G.J.x))
module type S = {module U: {let twice: int => int}; module J: {let x: int}}
module H = await (Geo: S)
module F = (X: S) => {let y = X.U.twice(X.J.x)}
module R = F(G)
let later = async () => {module K = await Geo; K.In.V.twice(K.J.x)}
Console.log3(H.U.twice(H.J.x), R.y, await later())
