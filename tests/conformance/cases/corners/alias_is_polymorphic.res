// An alias is only as specific as its pattern.
let f = x => switch x { | None as n => (n, n) | Some(1) => (Some("a"), Some(1.)) | Some(_) => (None, None) }
