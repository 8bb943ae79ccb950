@react.component
let make = (~show: bool) => show ? <b /> : None // error: React\.null

// ReScript 12.3.1 says: This has type: option<'a> But it's expected to have type: React.element (defined as
// Jsx.element) You need to unwrap this option to its underlying value first, then turn that value into a JSX
// element. For None, you can use React.null to output nothing into JSX.
