// An equation holds only in its own branch.
type rec kind<_> = Int: kind<int> | Text: kind<string>
let zero: type a. kind<a> => a = kind =>
  switch kind {
  | Int => 0
  | Text => 0
  }
