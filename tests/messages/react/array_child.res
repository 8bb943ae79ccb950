@react.component
let make = (~names: array<string>) =>
  <ul> {names->Array.map(name => <li key=name />)} </ul> // error: React\.array

// ReScript 12.3.1 says: This has type: array<Jsx.element> But this function argument is expecting: React.element
// (defined as Jsx.element) In JSX, all content must be JSX elements. You can convert array to a JSX element with
// React.array (for example by using a pipe: ->React.array..
