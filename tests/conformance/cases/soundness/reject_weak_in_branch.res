// A cell made in one branch makes the conditional weak.
let cell = if true {ref(None)} else {ref(None)}
cell := Some(1)
cell := Some("a")
