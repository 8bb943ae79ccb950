// Warning 52: a pattern on the message of `Failure`.
let f = g => try g() catch { | Failure("a") => 1 }
