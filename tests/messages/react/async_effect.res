@react.component
let make = () => {
  React.useEffect(async () => None, []) // error: cannot be `async`
  React.null
}

// ReScript 12.3.1 says: This has type: promise<'a> But it's expected to have type: option<unit => unit> - Did
// you mean to await this promise before using it?
