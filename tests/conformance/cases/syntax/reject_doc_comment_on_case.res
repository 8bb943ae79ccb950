// A case cannot be documented.
let f = a =>
  switch a {
  /** one */
  | 1 => 1
  | _ => 2
  }
