@react.component
let make = () => <button disabled="true" /> // error: `disabled`

// ReScript 12.3.1 says: This has type: string But the record field disabled is expected to have type: bool
// Possible solutions: - The constant passed matches the runtime representation of one of the expected variant
// constructors. Did you mean to pass this as a variant constructor? If so, rewrite "true" to true
