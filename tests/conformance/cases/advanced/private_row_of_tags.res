// A private row can be matched and built, but may have more tags.
module M: {type t = private [> #a]; let x: t} = {type t = [#a | #b]; let x = #b}
let f = (x: M.t) => switch x { | #a => 1 | _ => 2 }
Console.log2(f(M.x), f(#a))
