// A module constraint must match the module's signature.
module type Holder = {module Item: {type t; let value: t}}
module Empty = {type t = int}
module type Wrong = Holder with module Item = Empty
