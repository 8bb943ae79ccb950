// A functor's parameter type cannot reach a variable outside it.
let store = ref(None)
module Keep = (X: {type t; let value: t}) => {
  store := Some(X.value)
}
