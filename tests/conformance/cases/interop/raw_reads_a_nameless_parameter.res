// Raw JavaScript knows a `_` parameter as `param`, and a caught `_` as `exn`.
let isDate = (_: 'a): bool => %raw(`param instanceof Date`)
let second = (first, _: int): int => first + %raw("param")
let messageOf = action =>
  try action() catch {
  | _ => %raw("exn.message")
  }
Console.log3(isDate(Date.make()), isDate(1), second(1, 2))
Console.log(messageOf(() => JsError.throwWithMessage("caught")))
