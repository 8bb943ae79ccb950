@react.component
let make = () => <input onChange={event => ReactEvent.Mouse.preventDefault(event)} /> // error: ReactEvent\.Form

// ReScript 12.3.1 says: This has type: JsxEvent.Form.t (defined as JsxEvent.synthetic<JsxEvent.Form.tag>) But
// this function argument is expecting: ReactEvent.Mouse.t (defined as JsxEvent.synthetic<ReactEvent.Mouse.tag>)
// The incompatible parts: JsxEvent.Form.tag vs ReactEvent.Mouse.tag (defined as JsxEvent.Mouse.tag)
