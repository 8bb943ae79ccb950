@react.component
let make = () => <h1 /> <p /> // error: <>

// ReScript 12.3.1 says: Did you forget to write an expression here? Could not parse Source Files
