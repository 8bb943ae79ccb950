// Open recursion over rows, and inferred recursive types.
type basic<'a> = [#number(int) | #add('a, 'a)]
type rec full = [basic<full> | #negate(full)]
let basic = (evaluate, expression: basic<'a>) =>
  switch expression {
  | #number(n) => n
  | #add(a, b) => evaluate(a) + evaluate(b)
  }
let rec evaluate = (expression: full) =>
  switch expression {
  | #...basic as known => basic(evaluate, known)
  | #negate(inner) => -evaluate(inner)
  }
let rec length = items => switch items { | #nil => 0 | #cons(_, rest) => 1 + length(rest) }
Console.log2(evaluate(#add(#number(5), #negate(#number(2)))), length(#cons(1, #cons(2, #nil))))
