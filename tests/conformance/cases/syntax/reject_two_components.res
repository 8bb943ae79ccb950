// A module has one props type.
@react.component
let a = () => React.null
@react.component
let b = () => React.null
