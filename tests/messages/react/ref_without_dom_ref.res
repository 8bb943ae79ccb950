@react.component
let make = () => {
  let input = React.useRef(Nullable.null)
  <input ref=input /> // error: domRef
}

// ReScript 12.3.1 says: This has type: React.ref<Nullable.t<'a>> But the record field ref is expected to have
// type: JsxDOM.domRef
