@react.component
let make = () => <button aria-label="Close" /> // error: `ariaLabel`

// ReScript 12.3.1 says: The field aria-label does not belong to type JsxDOM.domProps This record expression is
// expected to have type JsxDOM.domProps Hint: Did you mean ariaLabel?
