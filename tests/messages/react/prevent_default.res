@react.component
let make = () => <form onSubmit={event => event.preventDefault()} /> // error: Form\.preventDefault

// ReScript 12.3.1 says: You're trying to access the record field preventDefault, but the thing you're trying to
// access it on is not a record. The type of the thing you're trying to access it on is: JsxEvent.Form.t Only
// records have fields that can be accessed with dot notation.
