// Top-level patterns export their variables.
type point = {x: int, y: int}
let (a, (b, _) as inner) = (1, (2, 3))
let {x, y: renamed} = {x: 4, y: 5}
let first = 6 and second = a
let a = a + 10
let {length: size, toUpperCase} = module(String)
let () = Console.log((a, b, inner, x, renamed, first, second, size("ab"), toUpperCase("c")))
let default = "default"
let \"with space" = 1
let class = 2
