// The types of generated programs: one for each run-time representation.
//
// A scalar type lists its `literals`. Any other is a sum of products, with `constructors` that know how they
// are written. In the reference evaluator its values are `{constructor, fields}`, whatever JavaScript makes of them.

const scalar = (name, literals, write = JSON.stringify) => ({ name, literals, write, comparable: true });
const data = (name, constructors, traits = {}) => ({ name, constructors, comparable: true, ...traits });

/** `template` has a `$` for each field. It serves for expressions and for patterns. */
function constructor(template, ...fields) {
  const write = (parts) => template.split("$").reduce((text, piece, index) => text + parts[index - 1] + piece);
  return { label: template.replace(/[^\w#]/g, ""), fields, write };
}

export const INT = scalar("int", [0, 1, 2, 3, 7, -1, 1073741825, -2147483648], (n) => (n < 0 ? `(${n})` : `${n}`));
export const FLOAT = {
  ...scalar("float", [0, -0, 1, -1.5, 0.1], (n) => `(${Object.is(n, -0) ? "-0.0" : n.toFixed(1)})`),
  // Its equality is not the evaluator's, because of NaN and the two zeros.
  comparable: false,
};
export const BOOL = scalar("bool", [false, true]);
export const STRING = scalar("string", ["", "a", "Auto", "é"]);
export const UNIT = scalar("unit", [null], () => "()");

/** Functions are made and called, never shown or matched. */
export const FUNCTION = { name: "(int => int)" };
export const REF = { name: "ref<int>" };

/** An array of one element, which may be replaced. */
export const SLOT = { name: "slot" };

const option = (inner) =>
  data(`option<${inner.name}>`, [constructor("None"), constructor("Some($)", inner)], { comparable: inner.comparable });
const tuple = (...parts) =>
  data(`(${parts.map(({ name }) => name).join(", ")})`, [constructor(`(${parts.map(() => "$").join(", ")})`, ...parts)]);
export { tuple };

export const MAYBE_INT = option(INT);
export const POINT = data("point", [constructor("{x: $, y: $}", INT, INT)]);
export const ARRAY = data("array<int>", [constructor("[]"), constructor("[$]", INT), constructor("[$, $]", INT, INT)], {
  open: true,
});

const LIST = data("list<int>", [constructor("list{}")]);
LIST.constructors.push(constructor("list{$, ...$}", INT, LIST));

const SHAPE = data("shape", [
  constructor("Dot"),
  constructor("Blank"),
  constructor("Line($)", INT),
  constructor("Pair($, $)", MAYBE_INT, BOOL),
  constructor("Box({side: $, label: $})", INT, STRING),
]);

const TAGGED = data("tagged", [
  constructor("Zero"),
  constructor("Nil"),
  constructor("Letter"),
  constructor("One({n: $})", INT),
  constructor("Two($)", SHAPE),
]);

const UNTAGGED = data("untagged", [
  constructor("Auto"),
  constructor("Seven"),
  constructor("Missing"),
  constructor("Nothing"),
  constructor("Text($)", STRING),
  constructor("Count($)", INT),
  constructor("Flag($)", BOOL),
  constructor("Many($)", ARRAY),
  constructor("At($)", POINT),
]);

/** Without tags, a payload that has the value of a literal constructor is that constructor. */
const [AUTO, SEVEN, , , TEXT, COUNT] = UNTAGGED.constructors;
Object.assign(TEXT, { overlap: { payload: "Auto", literal: AUTO } });
Object.assign(COUNT, { overlap: { payload: 7, literal: SEVEN } });

export function construct(made, fields) {
  const overlaps = made.overlap && made.overlap.payload === fields[0];
  return overlaps ? { constructor: made.overlap.literal, fields: [] } : { constructor: made, fields };
}

export const EXCEPTION = data(
  "exn",
  [constructor("Not_found"), constructor("Division_by_zero"), constructor("Stop($)", INT), constructor("Failed({code: $})", MAYBE_INT)],
  { open: true, comparable: false },
);

const NESTED = option(MAYBE_INT);

export const TYPES = [
  INT,
  BOOL,
  STRING,
  FLOAT,
  MAYBE_INT,
  NESTED,
  option(UNIT),
  option(SHAPE),
  option(UNTAGGED),
  option(BOOL),
  option(STRING),
  data("nullable<int>", [constructor("Nullable.Null"), constructor("Nullable.Undefined"), constructor("Nullable.Value($)", INT)]),
  POINT,
  ARRAY,
  LIST,
  SHAPE,
  TAGGED,
  UNTAGGED,
  EXCEPTION,
  tuple(BOOL, SHAPE),
  data("result<int, string>", [constructor("Ok($)", INT), constructor("Error($)", STRING)]),
  data("tag", [constructor("#a"), constructor("#1"), constructor("#b($)", INT), constructor("#c($, $)", BOOL, STRING)]),
  // An absent key and an undefined one are unequal, so these records are not compared.
  data("settings", [constructor("{on: $, size: ?$, limit: ?$}", BOOL, MAYBE_INT, NESTED)], { comparable: false }),
];

const SHOWN = [UNIT, ...TYPES];
const SHOW_SCALAR = {
  int: "Int.toString(value)",
  float: `1. /. value < 0. && value == 0. ? "-0" : Float.toString(value)`,
  bool: `value ? "true" : "false"`,
  string: "value",
  unit: `"null"`,
};

export const showFunction = (type) => `show${SHOWN.indexOf(type)}`;

/** What `showFunction(type)` gives. */
export const show = (value) =>
  value?.fields ? `${value.constructor.label}(${value.fields.map(show).join(",")})` : Object.is(value, -0) ? "-0" : String(value);

function defineShow(type) {
  const cases = type.constructors?.map(({ label, fields, write }) => {
    const shown = fields.map((field, index) => `\${${showFunction(field)}(field${index})}`);
    return `| ${write(fields.map((_, index) => `field${index}`))} => \`${label}(${shown.join(",")})\``;
  });
  const body = cases ? `switch value {\n${cases.join("\n")}\n${type.open ? `| _ => "?"\n` : ""}}` : SHOW_SCALAR[type.name];
  return `${showFunction(type)} = (value: ${type.name}): string => ${body}`;
}

/** The module that every generated program opens. */
export const PRELUDE = `
type slot = array<int>
type point = {x: int, y: int}
type shape = Dot | Blank | Line(int) | Pair(option<int>, bool) | Box({side: int, label: string})
@tag("kind") type tagged = | @as(0) Zero | @as(null) Nil | @as("x") Letter | @as(1) One({n: int}) | Two(shape)
@unboxed type untagged =
  | Auto | @as(7) Seven | @as(undefined) Missing | @as(null) Nothing
  | Text(string) | Count(int) | Flag(bool) | Many(array<int>) | At(point)
type tag = [#a | #1 | #b(int) | #c(bool, string)]
type settings = {@as("is-on") on: bool, size?: int, limit?: option<int>}
exception Stop(int)
exception Failed({code: option<int>})

let note = (mark: int, value) => {
  Console.log(mark)
  value
}

let subtract = (a, b) => a - b
let first = (a, _) => a
let second = (_, b) => b
let force = compute => compute()
let wrap = value => Some(value)
let unwrap = wrapped => switch wrapped {| Some(value) => value | None => throw(Not_found)}

let rec ${SHOWN.map(defineShow).join("\nand ")}
`;
