@react.component
let make = (~show: bool) => <p> {show ? <b /> : null} </p> // error: React\.null

// ReScript 12.3.1 says: This has type: nullable<'a> (defined as Primitive_js_extern.nullable<'a>) But this
// ternary is expected to return: React.element (defined as Jsx.element) Ternaries (? and :) must return the same
// type in both branches.
