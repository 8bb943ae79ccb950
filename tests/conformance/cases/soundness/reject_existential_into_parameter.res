// A hidden type cannot become that of a parameter.
type rec any = Any('a): any
let same = (any, other) =>
  switch any {
  | Any(value) => value == other
  }
