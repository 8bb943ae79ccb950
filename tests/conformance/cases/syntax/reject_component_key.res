// A component cannot read its key.
@react.component
let make = (
  ~key,
) => React.string(key)
