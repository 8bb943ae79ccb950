// The user's names may be those that a compiler likes for its temporaries.
let rec count = (n, _n, match, param) => n == 0 ? _n + match + param : count(n - 1, _n + 1, match, param)
let shadow = (x, \"x$1") => {
  let x = x + Array.length([x])
  let x = x * x
  (x, x, \"x$1")
}
let handle = (exn, raw_exn) => try throw(Not_found) catch { | Not_found => exn + raw_exn }
let loop = i_finish => {
  for i in 0 to Array.length([i_finish]) {
    Console.log(i + i_finish)
  }
}
let optional = (~width=1, widthOpt) => width + widthOpt
let dashes = (\"a-b", \"a$b", a') => \"a-b" + \"a$b" + a'
Console.log4(count(3, 0, 10, 100), shadow(1, 9), handle(1, 2), optional(5))
Console.log(dashes(1, 2, 3))
loop(10)
