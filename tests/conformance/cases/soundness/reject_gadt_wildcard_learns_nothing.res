// A wildcard gives no equation, even where one constructor is left.
type rec kind<_> = Int: kind<int> | Text: kind<string>
let size: type a. (kind<a>, a) => int = (kind, value) =>
  switch kind {
  | Text => String.length(value)
  | _ => value
  }
