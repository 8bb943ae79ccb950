// A constructor's `let` checks the pattern before the value.
module M = { type t = A(int); let v = A(1) }
let f = () => { let A(a) = M.v; a }
