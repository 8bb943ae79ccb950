// Below the top of a file, a `let` that may fail is only a warning.
module M = { let Some(a) = Some(1) }
include { let Some(b) = Some(1) }
Console.log(M.a + b)
