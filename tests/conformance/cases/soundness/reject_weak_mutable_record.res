// A record literal with a mutable field is not a value.
type box<'a> = {mutable content: option<'a>}
let box = {content: None}
box.content = Some(1)
box.content = Some("a")
