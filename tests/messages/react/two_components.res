@react.component
let make = () => <p />
@react.component
let other = () => <b /> // error: module of its own

// ReScript 12.3.1 says: Only one component definition is allowed for each module. Move to a submodule or other
// file if necessary. Could not parse Source Files
