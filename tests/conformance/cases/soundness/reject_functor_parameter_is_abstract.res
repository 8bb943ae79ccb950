// The body of a functor knows only the parameter's signature.
module Make = (Item: {type t; let value: t}) => {
  let doubled = Item.value * 2
}
