// Under `catch {| _ => …}`, raw JavaScript finds what was thrown in `exn`, unless the program has its own.
let fail: unit => string = %raw(`() => { throw new Error("failed") }`)
let caught = () =>
  try fail() catch {
  | _ => %raw(`exn.message`)
  }
let own = (exn: string) =>
  try fail() catch {
  | _ => exn ++ %raw(`exn`)
  }
Console.log2(caught(), own(String.trim(" mine ")))
