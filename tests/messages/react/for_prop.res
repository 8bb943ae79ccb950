@react.component
let make = () => <label for="a" /> // error: htmlFor

// ReScript 12.3.1 says: `for` is a reserved keyword. Keywords need to be escaped: \"for" consecutive statements
// on a line must be separated by ';' or a newline I'm not sure what to parse here when looking at "=". Could not
// parse Source Files
