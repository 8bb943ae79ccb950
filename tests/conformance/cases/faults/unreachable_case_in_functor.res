// In a functor's body, several cases may give the same member of its argument, some of them never reached.
@@warning("-a")
exception Failed({code: option<int>})
let other = 0
module Make = (Given: {let fallback: int; let step: int => int}) => {
  open Given
  let chosen: int = switch Error("") {
  | _ as whole => fallback
  | (Error(_) | _) as whole if true => 1
  | Ok(_) => fallback
  | Ok(-1) => fallback
  | _ => other
  | exception Not_found => other
  | exception Failed({code: None}) => fallback
  }
}
module Made = Make({
  let step = (n: int) => n
  let fallback: int = 3
})
Console.log(Made.chosen)
