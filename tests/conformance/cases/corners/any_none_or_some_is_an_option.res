// A variant of exactly `None` and `Some(x)` is represented as an option.
type own<'a> = None | Some('a)
let show = own => switch own { | None => "none" | Some(_) => "some" }
Console.log4(Some(1), None, show(Some(None)), show(None))
