@react.component
let make = () => {
  let (count, _) = React.useState(0) // error: \(\) =>
  React.int(count)
}

// ReScript 12.3.1 says: This has type: int But this function argument is expecting: unit => 'a
