@react.component
let make = () => <div class="a" /> // error: `className`

// ReScript 12.3.1 says: The field class does not belong to type JsxDOM.domProps This record expression is
// expected to have type JsxDOM.domProps
