@react.component
let make = () => <button onClick={() => Console.log(1)} /> // error: _ =>

// ReScript 12.3.1 says: This pattern matches values of type unit but a pattern was expected which matches values
// of type JsxEvent.Mouse.t (defined as JsxEvent.synthetic<JsxEvent.Mouse.tag>)
