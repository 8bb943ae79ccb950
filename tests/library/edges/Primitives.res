let order = (label, values) =>
  Show.pairs(label, values, (left, right) => (
    compare(left, right),
    left == right,
    left <= right,
    min(left, right),
  ))

type shape = Dot | Line | Circle(float) | Box({width: int, height: int})
type point = {y: int, x: int, label?: string}

order("floats", [Float.Constants.nan, -1., 0., 2.5])
order("strings", ["", "a", "B", "ab"])
order("booleans", [false, true])
order("bigints", [-1n, 0n, 7n])
order("options", [None, Some(None), Some(Some(None)), Some(Some(Some(1)))])
order("nullables", [Nullable.undefined, Nullable.null, Nullable.make(1)])
order("arrays", [[], [1], [1, 5], [2]])
order("lists", [list{}, list{1}, list{1, 5}, list{2}])
order(
  "variants",
  [Dot, Line, Circle(1.), Circle(2.), Box({width: 1, height: 2}), Box({width: 2, height: 1})],
)
order("records", [{y: 1, x: 2}, {y: 2, x: 1}, {y: 1, x: 2, label: "a"}, {y: 1, x: 2, label: "b"}])
order("dicts", [dict{}, dict{"a": 1}, dict{"b": 1}, dict{"b": 1, "a": 1}])
order("dates", [Date.fromTime(1.), Date.fromTime(1.), Date.fromTime(2.)])
Show.pairs("equal functions", [x => x + 1, x => x + 2], (left, right) => left == right)
Show.pairs("ordered functions", [x => x + 1, x => x + 2], (left, right) => compare(left, right))

Show.pairs("int", [-2147483648, -4, -1, 0, 2, 7], (a, b) => (
  compare(a, b),
  min(a, b),
  max(a, b),
  a / b,
  a % b,
))
Show.pairs("bigint", [-7n, 0n, 2n], (a, b) => (compare(a, b), min(a, b), max(a, b), a / b, a % b))
Show.pairs("float", [Float.Constants.nan, -0., 0., 1.], (a, b) => (
  compare(a, b),
  min(a, b),
  max(a, b),
))
Show.pairs("bool", [false, true], (a, b) => (compare(a, b), min(a, b), max(a, b)))

module Fresh = () => {
  exception Full
}
module First = Fresh()
module Second = Fresh()
Show.each("exception names", [First.Full, Second.Full], exn => throw(exn))

module rec Early: {
  let run: unit => int
  module Inner: {
    let run: unit => int
  }
} = {
  Show.value("too early", () => Early.Inner.run())
  let run = () => Early.Inner.run()
  module Inner = {
    let run = () => 1
  }
}
Show.value("in time", Early.run)
