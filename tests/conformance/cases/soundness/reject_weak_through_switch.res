// Variables bound by a switch on a cell are not polymorphic.
switch ref(None) {
| cell =>
  cell := Some(1)
  cell := Some("a")
}
