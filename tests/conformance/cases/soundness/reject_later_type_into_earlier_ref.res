// A weak variable cannot become a type that is declared after it.
let store = ref(None)
module Later = {type t = Token}
store := Some(Later.Token)
