// Every sort of local name, unused.
let f = (~a, ~b as c, ~d=1, (e, g), {contents}) => 1
let h = () => {
  let (a, b) = (1, 2)
  let {contents} = ref(1)
  let Some(z) = Some(1)
  let x: int = 1
  let rec loop = () => loop()
  let rec p = () => q() and q = () => p()
  let (u, v) = (1, 2)
  module M = { let x = 1 }
  exception E
  open List
  u
}
let i = x => switch x { | Some(y) as z => 1 | None as _w => 2 }
let j = x => switch x { | (a, 1) | (1, a) => 1 | exception e => 3 | b => 2 }
let k = (type a, x) => x
let shadowed = 1
let shadowed = 2
type t = A
let l = _ => { let a = 1 and b = 2; a }
let m = (module(M: Belt.Id.Comparable)) => 1
