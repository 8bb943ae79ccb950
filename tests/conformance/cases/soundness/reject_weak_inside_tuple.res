// One expansive part makes the whole binding weak.
let (identity, cell) = (x => x, ref(None))
cell := Some(identity(1))
cell := Some("a")
