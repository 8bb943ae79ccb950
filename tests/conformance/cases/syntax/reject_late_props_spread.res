// The spread comes first.
let f = p =>
  <div
    id="a"
    {...p}
  />
