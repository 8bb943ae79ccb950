// Inside its body, a recursive module knows what its abstract type is.
module rec A: {type t; let f: A.t => int; let z: unit => t} = {type t = int; let f = x => x; let z = () => 1}
Console.log(A.f(A.z()))
