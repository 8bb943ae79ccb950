// Binding a weak value again does not generalise it.
let cell = ref(None)
let alias = cell
alias := Some(1)
cell := Some("a")
