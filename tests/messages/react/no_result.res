@react.component
let make = () => {
  let _view = <p /> // error: ends? in a `let`
}

// ReScript 12.3.1 says: This has type: unit But it's expected to have type: React.element (defined as
// Jsx.element)
