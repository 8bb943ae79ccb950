// An exception cannot carry any type that the handler likes.
exception Any('a)
let cast = value =>
  try throw(Any(value)) catch {
  | Any(found) => found
  }
