// Statements on the right of && and || run only when they are reached.
let check = (left: bool) => {
  Console.log(left && {for i in 1 to 1 {Console.log2("and", i)}; true})
  Console.log(left || try {Console.log("or"); false} catch { | Not_found => true })
  let pad = (~width={for i in 1 to 1 {Console.log2("default", i)}; 2}) => width
  Console.log(left ? pad(~width=1) : pad())
}
[true, false]->Array.forEach(check)
