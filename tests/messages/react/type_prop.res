@react.component
let make = () => <input type="text" /> // error: type_

// ReScript 12.3.1 says: `type` is a reserved keyword. Keywords need to be escaped: \"type" consecutive
// statements on a line must be separated by ';' or a newline I'm not sure what to parse here when looking at
// "=". Could not parse Source Files
