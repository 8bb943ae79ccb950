@react.component
let make = () => {
  let [count, _] = React.useState(() => 0) // error: parentheses
  React.int(count)
}

// ReScript 12.3.1 says: This has type: (int, (int => int) => unit) But it's expected to have type: array<'a>
