// Failed matches and assertions throw, and name their place.
@@warning("-8")
let attempt = action =>
  try action() catch {
  | Match_failure(_, line, _) => Console.log2("match", line)
  | Assert_failure(_, line, _) => Console.log2("assert", line)
  | Division_by_zero => Console.log("division")
  }
let opaque = value => Array.getUnsafe([value], 0)
attempt(() => switch opaque(2) { | 1 => () })
attempt(() => {
  let Some(n) = opaque(None)
  Console.log(n + 1)
})
attempt(() => ((list{first}) => first)(opaque(list{})))
attempt(() => assert(opaque(1) == 2))
attempt(() => Console.log(1 / opaque(0)))
attempt(() => Console.log(mod(1, 0)))
attempt(() => Console.log(1n / opaque(0n)))
