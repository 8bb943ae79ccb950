@react.component
let make = () => <button onClick={Console.log(1)} /> // error: _ =>

// ReScript 12.3.1 says: This value might need to be wrapped in a function that takes an extra parameter of type
// JsxEvent.Mouse.t Here's the original error message This has type: unit But the record field onClick is
// expected to have type: JsxEvent.Mouse.t => unit
