// Each functor application and each local declaration makes a new exception.
module Make = () => {exception Failed(int)}
module A = Make()
module B = Make()
exception Renamed = A.Failed
let which = error =>
  switch error {
  | B.Failed(n) => -n
  | Renamed(n) => n
  | _ => 0
  }
Console.log([A.Failed(1), B.Failed(2), Renamed(3), Not_found]->Array.map(which))
let fresh = () => {
  exception Local
  let isLocal = error => switch error { | Local => true | _ => false }
  (Local, isLocal)
}
let (first, isFirst) = fresh()
let (second, _) = fresh()
Console.log2(isFirst(first), isFirst(second))
