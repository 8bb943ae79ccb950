// Props are labelled.
@react.component
let make = (
  props,
) => React.string(props)
