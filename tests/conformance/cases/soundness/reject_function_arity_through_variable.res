// Arity is part of a function's type, also when it is inferred.
let call = f => f(1)(2)
let wrong = call((a, b) => a + b)
