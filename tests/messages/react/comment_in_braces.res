@react.component
let make = () => <div> {/* later */} </div> // error: comment

// ReScript 12.3.1 says: Empty record literal {} should be type annotated or used in a record context.
