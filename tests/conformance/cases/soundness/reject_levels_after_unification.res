// Unifying with an outer variable stops generalisation.
let outer = cell => {
  let store = value => cell := value
  store(1)
  store("a")
}
