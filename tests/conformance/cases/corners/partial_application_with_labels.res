// Partial application leaves the other parameters, labelled and optional ones too.
let join = (~separator=", ", ~prefix, first, second) => prefix ++ first ++ separator ++ second
let prefixed = join(~prefix=">", ...)
let started = join("a", ...)
let placed = join(~prefix=_, "a", "b")
Console.log([prefixed("a", "b"), prefixed(~separator="-", "a", "b"), started(~prefix="<", "z"), placed("!")])
let add3 = (a, b, c) => a * 100 + b * 10 + c
let step = add3(1, ...)
let step = step(2, ...)
Console.log3(step(3), 5->add3(1, _, 2), [1, 2]->Array.map(add3(0, 0, ...)))
