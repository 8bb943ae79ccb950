@react.component
let make = (~id: int) => <li key=id /> // error: Int\.toString

// ReScript 12.3.1 says: This has type: int But this optional function argument ~key is expecting: string You can
// convert int to string with Int.toString.
