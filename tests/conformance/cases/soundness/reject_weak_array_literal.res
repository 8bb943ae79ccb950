// An array with elements is a mutable cell.
let cells = [None]
cells[0] = Some(1)
cells[0] = Some("a")
