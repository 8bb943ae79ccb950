@react.component
let make = () => <Missing /> // error: Missing

// ReScript 12.3.1 says: The module or file Missing can't be found. - If it's a third-party dependency: - Did you
// add it to the "dependencies" or "dev-dependencies" in rescript.json? - Did you include the file's directory to
// the "sources" in rescript.json?
