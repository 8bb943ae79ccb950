// A quantified variable cannot reach an outer cell.
let store = ref(None)
let keep: 'a. 'a => unit = x => store := Some(x)
