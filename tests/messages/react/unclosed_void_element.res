@react.component
let make = () => <div> <br> </div> // error: <br />

// ReScript 12.3.1 says: Missing </br> Could not parse Source Files
