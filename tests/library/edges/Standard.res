let options = [None, Some(None), Some(Some(1))]
let lists = [list{}, list{1}, list{3, 1, 2}, list{3, 1, 2, 0}]
let counts = [-1, 0, 1, 3, 9]
let numerals = ["", " 1", "-0", "12a", "1e3", "0x10", "2147483648", "-2147483648", "1.5", "x"]

Show.each("option", options, option => (
  Option.map(option, x => x),
  Option.filter(option, _ => true),
  Option.getOrThrow(option),
))
Show.pairs("options", options, (a, b) => (
  Option.all([a, b]),
  Option.all2((a, b)),
  Option.orElse(a, b),
  Option.compare(a, b, (_, _) => 5.),
))
Show.pairs("results", [Ok(None), Ok(Some(1)), Error("a"), Error("b")], (a, b) => (
  Result.all([a, b]),
  Result.all2((a, b)),
  Result.compare(a, b, (_, _) => 2., (_, _) => 3.),
  Result.getOrThrow(a),
))
Show.each("nullable", [Nullable.null, Nullable.undefined, Nullable.make(1)], value => (
  Nullable.map(value, x => x),
  Nullable.getOr(value, 2),
))
Show.each("null", [Null.null, Null.make(1)], value => (
  Null.map(value, x => x),
  Null.getOrThrow(value),
))
Show.each("bool", ["true", "false", "True"], text => (
  Bool.fromString(text),
  Bool.fromStringOrThrow(text),
))
Show.each("numeral", numerals, text => (
  Int.fromString(text),
  Int.fromString(text, ~radix=16),
  Float.fromString(text),
  BigInt.fromString(text),
))

[None, Some(-2), Some(0), Some(3)]->Array.forEach(step =>
  [false, true]->Array.forEach(inclusive =>
    Show.pairs(
      "range",
      [-3, 0, 6],
      (start, end) => Int.range(start, end, ~options={?step, inclusive}),
    )
  )
)
Show.pairs("clamp", counts, (min, max) => (
  Int.clamp(~min, ~max, 2),
  Int.clamp(~min, 2),
  Float.clamp(~max=Int.toFloat(max), 2.),
))

Show.value("absent elements", () => (
  Array.keepSome(options),
  Array.findMap(options, x => x),
  List.fromArray(options)->List.head,
  List.fromArray(options)->List.sort((a, b) => Ordering.fromInt(compare(b, a))),
))
Show.each("make", counts, length => (
  Array.make(~length, 1),
  List.fromInitializer(~length, index => index),
))
Show.pairs("arrays", lists->Array.map(List.toArray), (a, b) => (
  Array.compare(a, b, Int.compare),
  Array.equal(a, b, Int.equal),
  Array.zip(a, b),
  Array.last(a),
  Array.reduceRightWithIndex(a, [], (seen, item, index) => [...seen, item, index]),
))
lists->Array.forEach(items => {
  Show.each("parts", counts, count => (
    List.take(items, count),
    List.drop(items, count),
    List.splitAt(items, count),
    List.get(items, count),
  ))
  Show.each("getOrThrow", counts, index => List.getOrThrow(items, index))
})
Show.pairs("lists", lists, (a, b) => (
  List.compare(a, b, Int.compare),
  List.compareLength(a, b),
  List.equal(a, b, Int.equal),
  List.every2(a, b, Int.equal),
  List.reduceReverse2(a, b, list{}, (seen, x, y) => list{x, y, ...seen}),
  list{...a, ...b, ...a},
))

Show.each("text", ["", "élan", "a"], text => (
  String.capitalize(text),
  String.charCodeAt(text, 1),
  String.indexOfOpt(text, "a"),
))
Show.each(
  "classify",
  [
    Obj.magic(null),
    Obj.magic(undefined),
    Obj.magic([1]),
    Obj.magic(1n),
    Obj.magic(true),
    Obj.magic({"message": "m"}),
  ],
  value => (Type.Classify.classify(value), JsExn.message(value)),
)
Show.each("decode", [JSON.Null, Boolean(true), Array([]), Object(dict{})], json =>
  JSON.Decode.null(json)->Option.isSome || JSON.Decode.object(json)->Option.isSome
)
Show.value("dict", () => dict{"b": 1, "2": 2}->Dict.mapValues(value => value + 1))
Show.value("panic", () => panic("stop"))

let runs = ref(0)
let failing = Lazy.make(() => {
  Int.Ref.increment(runs)
  throw(Not_found)
})
Show.each("lazy failure", [1, 2], _ => Lazy.get(failing))
Show.value("lazy runs", () => (runs, Lazy.isEvaluated(failing)))

let knot = ref(Lazy.make(() => 0))
knot := Lazy.make(() => Lazy.get(knot.contents))
Show.value("lazy cycle", () => Lazy.get(knot.contents))
