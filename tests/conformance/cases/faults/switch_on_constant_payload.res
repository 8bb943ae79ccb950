// A match on a known payload gives the value of its own case, even where several cases give the same.
let isKnown = () => (
  0,
  switch Error("Auto") {
  | Ok(-1) => false
  | Error("Auto") => true
  | Ok(_) => false
  | Error("é") => true
  | _ => false
  },
)
Console.log(isKnown())
