@react.component
let make = (~names: array<string>) =>
  <ul> {React.array(names.map(name => <li key=name />))} </ul> // error: Array\.map

// ReScript 12.3.1 says: You're trying to access the record field map, but the value you're trying to access it
// on is an array. You need to access an individual element of the array if you want to access an individual
// record field.
