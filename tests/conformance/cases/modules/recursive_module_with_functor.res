// A recursive module may be a functor application.
module rec T: {type t = N(int) | S(Belt.Set.t<T.t, C.identity>); let cmp: (t, t) => int} = {
  type t = N(int) | S(Belt.Set.t<T.t, C.identity>)
  let cmp = (a, b) => switch (a, b) { | (N(a), N(b)) => a - b | _ => 0 }
}
and C: Belt.Id.Comparable with type t = T.t = Belt.Id.MakeComparable({type t = T.t; let cmp = (a, b) => T.cmp(a, b)})
Console.log(T.cmp(N(1), N(3)))
