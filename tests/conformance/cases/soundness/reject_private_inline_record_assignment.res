// An inline record of a private variant cannot be changed.
module Cell: {type t = private Cell({mutable value: int})} = {type t = Cell({mutable value: int})}
let reset = cell =>
  switch cell {
  | Cell.Cell(inner) => inner.value = 0
  }
