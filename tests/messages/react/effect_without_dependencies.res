@react.component
let make = () => {
  React.useEffect(() => None) // error: useEffectOnEveryRender
  React.null
}

// ReScript 12.3.1 says: This function call is incorrect. The function has type: (unit => option<unit => unit>,
// 'a) => unit - The function takes 2 unlabelled arguments, but is called with just 1
