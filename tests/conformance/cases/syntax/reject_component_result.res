// A component returns an element.
@react.component
let make = () => {
  let a = 1
  a
}
