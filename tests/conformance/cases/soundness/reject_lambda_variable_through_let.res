// A let does not generalise a variable that a parameter owns.
let both = parameter => {
  let alias = () => parameter
  (alias() + 1, alias() ++ "a")
}
