// A mutable inline record is a cell too.
type cell<'a> = Cell({mutable content: option<'a>})
let cell = Cell({content: None})
let set = (Cell(inner), value) => inner.content = Some(value)
set(cell, 1)
set(cell, "a")
