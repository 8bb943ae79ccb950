@react.component
let make = () => <button onclick={_ => ()} /> // error: `onClick`

// ReScript 12.3.1 says: The field onclick does not belong to type JsxDOM.domProps This record expression is
// expected to have type JsxDOM.domProps Hint: Did you mean onClick?
