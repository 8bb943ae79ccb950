@react.component
let make = () => {
  React.useEffect(() => () => Console.log(1), []) // error: Some
  React.null
}

// ReScript 12.3.1 says: This has type: 'a => 'b But it's expected to have type: option<unit => unit>
