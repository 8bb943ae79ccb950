// A proof of equality refines types inside tuples, options and records.
type rec equal<_, _> = Refl: equal<'a, 'a>
type rec kind<_> = Int: kind<int> | Many(kind<'a>): kind<array<'a>> | Both(kind<'a>, kind<'b>): kind<('a, 'b)>
let rec same: type a b. (kind<a>, kind<b>) => option<equal<a, b>> = (left, right) =>
  switch (left, right) {
  | (Int, Int) => Some(Refl)
  | (Many(a), Many(b)) => switch same(a, b) { | Some(Refl) => Some(Refl) | None => None }
  | (Both(a, b), Both(c, d)) => switch (same(a, c), same(b, d)) { | (Some(Refl), Some(Refl)) => Some(Refl) | _ => None }
  | _ => None
  }
type rec dynamic = Dynamic({kind: kind<'a>, value: 'a}): dynamic
let cast: type a. (dynamic, kind<a>) => option<a> = (Dynamic({kind, value}), wanted) =>
  switch same(kind, wanted) {
  | Some(Refl) => Some(value)
  | None => None
  }
let boxed = Dynamic({kind: Both(Int, Many(Int)), value: (1, [2])})
Console.log2(cast(boxed, Both(Int, Many(Int))), cast(boxed, Many(Int)))
