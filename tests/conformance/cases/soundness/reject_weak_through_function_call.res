// The result of a call is not generalised where it is invariant.
let makeCell = () => ref([])
let cell = makeCell()
cell := [1]
cell := ["a"]
