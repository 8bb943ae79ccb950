// A prop is given once.
let a =
  <div
    id="a"
    id="b"
  />
