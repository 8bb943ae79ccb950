@react.component
let make = (~names: array<string>) => <ul> {React.array(names)} </ul> // error: React\.string

// ReScript 12.3.1 says: This has type: array<string> But this function argument is expecting:
// array<React.element> The incompatible parts: string vs React.element (defined as Jsx.element) In JSX, all
// content must be JSX elements. You can convert string to a JSX element with React.string.
