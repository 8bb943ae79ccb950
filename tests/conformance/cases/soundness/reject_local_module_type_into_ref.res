// A local type cannot be stored in an outer weak variable.
let store = ref([])
let fill = () => {
  module Local = {type t = Token}
  store := [Local.Token]
}
