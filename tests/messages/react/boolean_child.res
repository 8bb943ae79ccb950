@react.component
let make = (~on: bool) => <p> {on} </p> // error: React\.string

// ReScript 12.3.1 says: This has type: bool But it's expected to have type: React.element (defined as
// Jsx.element)
