// Functors over types with parameters.
module type Monad = {type t<'a>; let return: 'a => t<'a>; let bind: (t<'a>, 'a => t<'b>) => t<'b>}
module Ext = (M: Monad) => {include M; let map = (m, f) => bind(m, x => return(f(x)))}
module O = Ext({type t<'a> = option<'a>; let return = x => Some(x); let bind = Option.flatMap})
module T = (M: Monad): (Monad with type t<'a> = M.t<option<'a>>) => {
  type t<'a> = M.t<option<'a>>
  let return = x => M.return(Some(x))
  let bind = (m, f) => M.bind(m, x => switch x { | None => M.return(None) | Some(x) => f(x) })
}
module OO = Ext(T(O))
Console.log2(O.map(Some(1), x => x + 1), OO.map(Some(Some(1)), x => x + 1))
