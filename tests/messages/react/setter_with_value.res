@react.component
let make = () => {
  let (count, setCount) = React.useState(() => 0)
  <button onClick={_ => setCount(count + 1)} /> // error: _ =>
}

// ReScript 12.3.1 says: This value might need to be wrapped in a function that takes an extra parameter of type
// int Here's the original error message This has type: int But this function argument is expecting: int => int
