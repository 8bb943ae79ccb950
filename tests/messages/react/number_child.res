@react.component
let make = (~count: int) => <p> {count} <b /> </p> // error: React\.int

// ReScript 12.3.1 says: This has type: int But it's expected to have type: React.element (defined as
// Jsx.element) In JSX, all content must be JSX elements. You can convert int to a JSX element with React.int.
