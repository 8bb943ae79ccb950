// A test of a constructor does not rely on its value being truthy.
type level = | @as(0) Zero | @as("") Blank | @as(false) No | @as(null) Null | @as(undefined) Undefined | Level(int)
let name = level =>
  switch level {
  | Zero => "zero"
  | Blank => "blank"
  | No => "no"
  | Null => "null"
  | Undefined => "undefined"
  | Level(n) => Int.toString(n)
  }
let isLevel = level => switch level { | Level(_) => true | _ => false }
let isNull = level => switch level { | Null => true | _ => false }
let isUndefined = level => switch level { | Undefined => true | _ => false }
[Zero, Blank, No, Null, Undefined, Level(0)]->Array.forEach(level =>
  Console.log4(name(level), isLevel(level), isNull(level), isUndefined(level))
)
