@react.component
let make = (~items) => <div> ...items </div> // error: React\.array

// ReScript 12.3.1 says: Spreading JSX children is no longer supported. Could not parse Source Files
