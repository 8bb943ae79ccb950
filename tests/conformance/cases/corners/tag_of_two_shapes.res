// Two matches may disagree on a tag, which then cannot be passed.
let g = x => switch x { | #a => 1 | #b => 2 }
let f = x => g(x) + switch x { | #a(n) => n | #b => 2 }
Console.log(f(#b))
