// A hidden type cannot reach an outer cell.
type rec any = Any('a): any
let leak = any => {
  let store = ref(None)
  switch any {
  | Any(value) => store := Some(value)
  }
}
