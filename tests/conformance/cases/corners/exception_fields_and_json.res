// An exception has all its optional fields, and `json` outside an external is a string.
exception Refused({code: int, why?: string})
Console.log(Refused({code: 1}))
Console.log(json`{"a": "x\n"}`)
let first = (Some(x)) => x
Console.log(
  try [None]->Array.map(first) catch {
  | Match_failure(_, line, column) => [line, column]
  },
)
