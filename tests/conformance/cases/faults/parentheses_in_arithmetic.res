// Operators keep their grouping in JavaScript.
let floats = (a: float, b: float) => [-.(a ** a), (-.a) ** b, (a ** b) ** a, a ** (b ** a), a -. (b -. a), a /. (b *. a), a -. -.b, -.(-.a), (a +. b) *. a]
let ints = (a: int, b: int) => [-(a ** b), (-a) ** b, a - (b - a), a - -b, mod(a, mod(b, a)), ~~~(a &&& b), (a ||| b) &&& a, a << (b >> 1)]
let bigints = (a: bigint, b: bigint) => [-(a ** b), (-a) ** b, a - (b - a), -(-a)]
let bools = (a: bool, b: bool) => [!(a == b), (a || b) && b, a == (b == a), (a ? b : a) ? a : b]
Console.log(floats(2., 3.))
Console.log(ints(2, 3))
Console.log(bigints(2n, 3n))
Console.log(bools(true, false))
let negative = (x: float) => -2. ** x
Console.log(negative(2.))
