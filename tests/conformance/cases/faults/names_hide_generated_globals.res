// Names that the emitted code relies on are free for the user.
let undefined = 1
let \"Error" = 2
let \"Math" = 3
let \"Array" = 4
let \"NaN" = 5
let \"Infinity" = 6
let arguments = 7
let eval = 8
let require = 9
let exports = 10
let globalThis = 11
@unboxed type value = Many(array<int>) | One({x: int})
let size = value => switch value { | Many(_) => "many" | One(_) => "one" }
let times = (a, b) => a * b
let nothing = (): option<int> => None
Console.log([undefined, \"Error", \"Math", \"Array", \"NaN", \"Infinity", arguments, eval, require, exports, globalThis])
Console.log4(nothing(), size(Many([])), [times]->Array.map(f => f(65537, 65537)), 1. /. 0.)
Console.log(try throw(Not_found) catch { | Not_found => "caught" })
