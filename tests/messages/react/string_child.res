@react.component
let make = (~name: string) => <p> {name} </p> // error: React\.string

// ReScript 12.3.1 says: This has type: string But it's expected to have type: React.element (defined as
// Jsx.element) In JSX, all content must be JSX elements. You can convert string to a JSX element with
// React.string.
