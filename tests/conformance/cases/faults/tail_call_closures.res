// Closures made in a loop that was a tail call keep their own turn's values.
let rec collect = (n, made) => n == 0 ? made : collect(n - 1, list{() => n, ...made})
Console.log(collect(3, list{})->List.map(read => read())->List.toArray)
let rec factorial = (n, next) => n == 0 ? next(1) : factorial(n - 1, result => next(result * n))
Console.log(factorial(5, n => n))
let rec defaults = (~step=1, n) => n > 10 ? n : mod(n, 2) == 0 ? defaults(~step=3, n + step) : defaults(n + step)
Console.log(defaults(0))
let rec inLoop = n => {
  for _ in 1 to 2 {
    if n > 0 {
      inLoop(n - 1)
    }
  }
  Console.log(n)
}
inLoop(1)
