// A locally abstract type cannot reach an outer cell.
let store = ref(None)
let keep = (type a, x: a) => store := Some(x)
