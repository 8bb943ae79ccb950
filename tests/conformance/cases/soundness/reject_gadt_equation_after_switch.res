// An equation ends with its branch.
type rec kind<_> = Int: kind<int> | Text: kind<string>
let add: type a. (kind<a>, a) => int = (kind, value) => {
  switch kind {
  | Int => ()
  | Text => ()
  }
  value + 1
}
