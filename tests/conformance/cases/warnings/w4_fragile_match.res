// Warning 4: a match that a new constructor would leave complete.
@@warning("+4")
type t = A | B | C(int)
let f = x => switch x { | A => 1 | _ => 2 }
let g = x => switch x { | Some(_) => 1 | _ => 2 }
let h = x => switch x { | A => 1 | B | C(_) => 2 }
let i = x => switch x { | (A, 1) => 1 | (B | C(_), _) => 2 | (A, _) => 3 }
let j = x => switch x { | (A, A) => 1 | (_, B) => 2 | (_, A | C(_)) => 3 }
let k = x => switch x { | true => 1 | _ => 2 }
let l = x => switch x { | Ok(_) => 1 | _ => 2 }
let m = x => switch x { | list{} => 1 | _ => 2 }
let n = x => try x() catch { | Not_found => 1 | _ => 2 }
let o = x => switch x { | Not_found => 1 | _ => 2 }
