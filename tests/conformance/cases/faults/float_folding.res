// Folding gives what the operation gives at run time, signed zeros and NaN included.
let check = x => {
  Console.log([0. -. x, x +. 0., 0. +. x, x -. 0., x *. 0., x *. 1., x /. 1., -.x, -.(-.x), x -. x])
  Console.log([x == x, x != x, !(x < 1.), !(x >= 1.), x <= x])
}
[0., -0., Float.Constants.nan, Float.Constants.positiveInfinity]->Array.forEach(check)
Console.log([0. *. -1., 0. -. 0., -0. +. 0., 1. /. -0., 0.1 +. 0.2, 1e308 *. 10.])
Console.log([0. == -0., 1.0 == 1., 1e1 == 10., 0.10 == 0.1])
