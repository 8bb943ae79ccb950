// A helper that is called once works wherever that call stands.
type shape = Dot | Line(int) | Box(int, int)
let inLastCase = n => {
  let helper = m => m * m * m + n
  switch n {
  | 0 => 1
  | _ => helper(n + 1)
  }
}
let inSharedCase = shape => {
  let rec down = (n, steps) => n <= 0 ? steps : down(n - 1, steps + 1)
  switch shape {
  | Line(n) | Box(n, _) => down(n, 0)
  | Dot => -1
  }
}
let inOperand = n => {
  let rec down = (n, steps) => n <= 0 ? steps : down(n - 1, steps + 1)
  let start = () => down(n, 0)
  100 + start()
}
let inTry = n => {
  let check = m => m * m > 1 ? throw(Not_found) : m
  try check(n) catch {
  | Not_found => -1
  }
}
Console.log2([0, 2]->Array.map(inLastCase), [Dot, Line(2), Box(3, 0)]->Array.map(inSharedCase))
Console.log2([2]->Array.map(inOperand), [1, 2]->Array.map(inTry))
