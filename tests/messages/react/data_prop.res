@react.component
let make = () => <div data-id="1" /> // error: data-

// ReScript 12.3.1 says: The field data-id does not belong to type JsxDOM.domProps This record expression is
// expected to have type JsxDOM.domProps Hint: Did you mean data?
