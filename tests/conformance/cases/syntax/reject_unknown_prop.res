// An element has only the declared props.
module A = {
  @react.component
  let make = (~a=1) => React.int(a)
}
let a =
  <A
    a=1
    b=2
  />
