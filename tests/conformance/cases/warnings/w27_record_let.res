// A local `let` of a record is checked like a `switch`, so the value picks the record.
module M = { type t = {a: int, b: int}; let v = {a: 1, b: 2} }
let f = () => { let {a, b} as w = M.v; a }
let g = () => { let {a, b}: M.t = M.v; a }
let h = () => { let ({a, b}: M.t) = M.v; a }
let i = () => { @warning("-27") let {a, b} = M.v; a }
let j = () => { @warning("-26") let {a, b} = M.v; a }
