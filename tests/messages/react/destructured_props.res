@react.component
let make = ({title}) => React.string(title) // error: ~

// ReScript 12.3.1 says: React: props need to be labelled arguments. If you are working with refs be sure to wrap
// with React.forwardRef. If your component doesn't have any props use () or _ instead of a name. Could not parse
// Source Files
