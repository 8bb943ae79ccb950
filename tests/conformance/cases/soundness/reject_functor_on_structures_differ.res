// Applications to anonymous structures never share their types.
module Box = (Item: {type t}) => {type t = Wrap(Item.t)}
module A = Box({type t = int})
module B = Box({type t = int})
let value: A.t = (B.Wrap(1): B.t)
