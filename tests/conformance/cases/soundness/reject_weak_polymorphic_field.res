// A polymorphic field cannot hold a cell.
type holder = {cell: 'a. ref<option<'a>>}
let holder = {cell: ref(None)}
