@@warning("-a")
module PolyPatternAlias = {
  type tools = {size: 'a. array<'a> => int}
  let count = ({size: _ as s}) => s(["a"]) + s([1])
}
module PolyPatternAnnotAny = {
  type tools = {size: 'a. array<'a> => int}
  let count = ({size: (s: _)}) => s(["a"]) + s([1])
}
module PolyPatternTuple = {
  type tools = {p: 'a. ('a => 'a, int)}
  let count = ({p: (f, n)}) => (f(n), f("a"))
}
Console.log(PolyPatternTuple.count({p: (x => x, 1)}))
