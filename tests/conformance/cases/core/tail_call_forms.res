// Every way to write a self tail call runs in constant stack space.
let depth = 100000
let rec piped = (n, total) => n == 0 ? total : (n - 1)->piped(total + 1)
let rec placeholder = (n, total) => n == 0 ? total : (total + 1)->placeholder(n - 1, _)
let rec labelled = (~n, ~total=0) => n == 0 ? total : labelled(~total=total + 1, ~n=n - 1)
let rec annotated:
  type a. (a, int) => int =
  (x, n) => n == 0 ? 0 : annotated(x, n - 1)
let rec afterHandlers = n =>
  switch Math.Int.abs(n) {
  | 100000 => n
  | _ => afterHandlers(n + 1)
  | exception _ => 0
  }
Console.log((piped(depth, 0), placeholder(depth, 0), labelled(~n=depth), annotated("x", depth), afterHandlers(0)))

// A local loop has one caller. Its closures keep the values of their round.
let closures = limit => {
  let rec collect = (index, found) => index == limit ? found : collect(index + 1, list{() => index, ...found})
  collect(0, list{})
}
Console.log(closures(3)->List.map(closure => closure())->List.toArray)

let nested = limit => {
  let rec outer = (index, sum) =>
    if index == limit {
      sum
    } else if index == 2 {
      let rec inner = (rest, sum) => rest == 0 ? sum : inner(rest - 1, sum + 1)
      inner(index, sum)
    } else {
      outer(index + 1, sum + 10)
    }
  outer(0, 0)
}
Console.log([1, 5]->Array.map(nested))
