// A result type needs rec.
type t<'a> =
  | A: t<int>
