// Children are a prop like any other.
module A = {
  @react.component
  let make = () => React.null
}
let a =
  <A>
    <b />
  </A>
