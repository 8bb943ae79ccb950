// A copy of a record with a mutable field has its own cell.
type box<'a> = {label: string, mutable content: option<'a>}
let make = () => {label: "a", content: None}
let copy = {...make(), label: "b"}
copy.content = Some(1)
copy.content = Some("a")
