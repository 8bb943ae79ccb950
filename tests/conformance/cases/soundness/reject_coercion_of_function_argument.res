// A function cannot be made to take more.
let handle = (tag: [#a]) => ignore(tag)
let wide = (handle :> [#a | #b] => unit)
