@react.component
let make = () => <p> "Hello" </p> // error: React\.string

// ReScript 12.3.1 says: This has type: string But this function argument is expecting: React.element (defined as
// Jsx.element) In JSX, all content must be JSX elements. You can convert string to a JSX element with
// React.string.
