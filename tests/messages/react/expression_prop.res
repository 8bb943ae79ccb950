@react.component
let make = (~count: int) => <input tabIndex=count + 1 /> // error: braces

// ReScript 12.3.1 says: I'm not sure what to parse here when looking at "+". Could not parse Source Files
