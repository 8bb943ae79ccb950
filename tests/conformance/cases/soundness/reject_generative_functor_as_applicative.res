// A generative functor cannot be given an applicative type.
module type Empty = {}
module Fresh = () => {type t = Token}
module Wrong: (X: Empty) => {type t} = Fresh
