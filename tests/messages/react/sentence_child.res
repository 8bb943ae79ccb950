@react.component
let make = () => <p>Hello, world!</p> // error: React\.string

// ReScript 12.3.1 says: Did you forget a `</` here? I'm not sure what to parse here when looking at ",". Could
// not parse Source Files
