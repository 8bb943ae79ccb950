@react.component
let make = (~names: list<string>) =>
  <ul> {names->List.map(name => <li key=name />)} </ul> // error: List\.toArray

// ReScript 12.3.1 says: This has type: list<Jsx.element> But this function argument is expecting: React.element
// (defined as Jsx.element)
