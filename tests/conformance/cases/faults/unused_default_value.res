// A default value that nothing reads keeps its effects, and leaves no object literal as a statement.
type box = {side: int, label: string}
let ignoring = (
  side,
  ~box as _unused: option<box>={
    Console.log("default")
    Some({side, label: "plain"})
  },
) => side
Console.log(ignoring(1))
