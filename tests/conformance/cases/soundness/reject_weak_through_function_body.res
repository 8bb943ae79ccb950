// A function that returns an outer cell is not polymorphic in it.
let cell = ref(None)
let get = () => cell
get() := Some(1)
get() := Some("a")
