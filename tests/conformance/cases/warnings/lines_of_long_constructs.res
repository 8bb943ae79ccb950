// Warnings stand on the first line of constructs that take several.
let f = x =>
  switch x
  {
  | Some(1) => 1
  }
let g = (
  Some(a),
  b
) => a + b
let h = () => {
  let
    Some(a) =
    Some(1)
  let rec
    z = 1
  a + z
}
let i = x => {
  if x { 1 } else {
    switch (
      x
    ) {
    | true => 1
    }
  }
}
let j = f => switch f() {
  | Some(_) => 1
  | exception _ => 2
  | exception Not_found => 3
}
let k = x => switch x {
  | 1 if true => 1
  | _ if false => 2
}
type t = {a: int}
let l = r =>
  {
    ...r,
    a: 1
  }
let m = (~a: option<int>=?, ~b as Some(c)=?, ~d as (1, e)=(1, 2)) => (a, c, e)
let n = async (Some(x)) => x
