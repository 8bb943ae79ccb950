// An inline record hides its type as well.
type rec any = Any({value: 'a}): any
let leak = any =>
  switch any {
  | Any({value}) => value
  }
