@react.component
let make = () => <div style={{width: 10}} /> // error: `string`

// ReScript 12.3.1 says: This has type: int But the record field width is expected to have type: string You can
// convert int to string with Int.toString.
