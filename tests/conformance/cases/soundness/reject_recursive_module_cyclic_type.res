// Abbreviations cannot be cyclic through recursive modules.
module rec A: {type t = B.t} = {type t = B.t}
and B: {type t = A.t} = {type t = A.t}
