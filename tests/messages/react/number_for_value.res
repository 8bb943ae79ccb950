@react.component
let make = (~count: int) => <input value=count /> // error: Int\.toString

// ReScript 12.3.1 says: This has type: int But the record field value is expected to have type: string You can
// convert int to string with Int.toString.
