@react.component
let make = () => <div style="color: red" /> // error: \{\{

// ReScript 12.3.1 says: This has type: string But the record field style is expected to have type: JsxDOM.style
// (defined as JsxDOMStyle.t)
