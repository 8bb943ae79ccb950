@react.component
let make = () => {
  React.useEffect(() => Console.log(1), []) // error: `None`
  React.null
}

// ReScript 12.3.1 says: This has type: unit But it's expected to have type: option<unit => unit>
