// Two spellings of one number are one pattern.
let floats = (x, flag) => switch (x, flag) { | (1., true) => "a" | (1.0, false) => "b" | (-0., _) => "zero" | (1e1, _) => "ten" | _ => "c" }
let ints = (n, flag) => switch (n, flag) { | (0x10, true) => "a" | (16, false) => "b" | (-1_000, _) => "low" | _ => "c" }
let bigints = (n, flag) => switch (n, flag) { | (10n, true) => "a" | (1_0n, false) => "b" | (-5n, _) => "low" | _ => "c" }
Console.log([floats(1., true), floats(1., false), floats(0., true), floats(10., true), floats(Float.Constants.nan, true)])
Console.log([ints(16, true), ints(16, false), ints(-1000, true), ints(0, true)])
Console.log([bigints(10n, true), bigints(10n, false), bigints(-5n, true), bigints(0n, true)])
Console.log([010, 0o10, 0b10])
