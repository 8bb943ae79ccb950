// A small sibling is inlined, after which a function calls itself and becomes a loop.
let rec drain = left => left == 0 ? "empty" : again(left - 1)
and again = left => drain(left)
Console.log(drain(1000000))

let rec skip = rest => count(rest, 0)
and count = (left, total) => left == 0 ? total : left == 500000 ? skip(left - 1) : count(left - 1, total + 1)
Console.log(count(1000000, 0))

let local = () => {
  let rec first = n => second(n)
  and work = n => n == 0 ? "done" : first(n - 1)
  and second = n => work(n)
  first(1000000)
}
Console.log(local())
