// Aliases, externals, constants and functors reach a module through another one.
open Barrel
module Set = Make(Items.Number)
Console.log4(Items.Number.show(1), parse("2.5"), mode, Set.describe([1, 2]))
Console.log(switch Items.fail() { | () => "none" | exception Failed(n) => Int.toString(n) })
Console.log([Low, High])
module type Shown = {let show: int => string}
Console.log(module(Items.Number: Shown))
