type tools = {none: 'a. option<'a>}
let count = t => switch t { | {none: Some(1)} => 1 | _ => 2 }
