// Warning 57: a guard on a variable that two overlapping alternatives bind differently.
let f = x => switch x { | (a, _) | (_, a) if a > 0 => 1 | _ => 2 }
let g = x => switch x { | (Some(a), None) | (None, Some(a)) if a > 0 => 1 | _ => 2 }
let h = x => switch x { | (Some(a), _) | (_, Some(a)) if a > 0 => 1 | _ => 2 }
let i = x => switch x { | (Some(a), _, b) | (_, Some(a), b) if b => a | _ => 2 }
