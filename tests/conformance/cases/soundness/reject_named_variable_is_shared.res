// A named type variable is one type in the whole top-level binding.
let both = () => {
  let identity = (x: 'a): 'a => x
  (identity(1), identity("a"))
}
