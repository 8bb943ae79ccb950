// A variant declared in a generative functor is new at each application.
module Make = () => {type t = Token; let token = Token}
module A = Make()
module B = Make()
let same = A.token == B.token
