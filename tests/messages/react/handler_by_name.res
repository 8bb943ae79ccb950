@react.component
let make = (~onClose: unit => unit) => <button onClick=onClose /> // error: _ => onClose\(\)

// ReScript 12.3.1 says: This has type: unit => unit But the record field onClick is expected to have type:
// JsxEvent.Mouse.t => unit The incompatible parts: unit vs JsxEvent.Mouse.t (defined as
// JsxEvent.synthetic<JsxEvent.Mouse.tag>)
