// The expressions that compute with values, as opposed to binding names or directing control.
import { isDeepStrictEqual } from "node:util";
import { built, node, raise, strict } from "./tree.mjs";
import { ARRAY, BOOL, EXCEPTION, FLOAT, FUNCTION, INT, MAYBE_INT, POINT, REF, SLOT, STRING, construct } from "./types.mjs";

export function construction(scope, type) {
  const made = scope.random.pick(type.constructors);
  return built(type, made, made.fields.map((field) => scope.operand(field)));
}

const unary = (from, write, compute) => (scope, type) => strict(type, [scope.part(from)], write, compute);

const binary = (left, right, write, compute) => (scope, type) =>
  strict(type, [scope.operand(left), scope.operand(right)], write, compute);

const infix = (operands, operator, compute) => binary(operands, operands, (a, b) => `((${a}) ${operator} (${b}))`, compute);

const effectful = (form) => (scope, type) => (scope.pure ? undefined : form(scope, type));

const dividing = (compute) => (a, b) => (b === 0 ? raise(construct(EXCEPTION.constructors[1], [])) : compute(a, b) | 0);

const library = (name, operands, compute) => binary(operands, operands, (a, b) => `${name}(${a}, ${b})`, compute);

const ORDERS = { "<": (a, b) => a < b, "<=": (a, b) => a <= b, ">": (a, b) => a > b, ">=": (a, b) => a >= b, "==": (a, b) => a === b };

function order(scope) {
  const [operator, compute] = scope.random.pick(Object.entries(ORDERS));
  return infix(scope.random.pick([INT, INT, FLOAT, STRING, BOOL]), operator, compute)(scope, BOOL);
}

function shortCircuit(scope) {
  const stopsAt = scope.random.oneIn(2);
  return node(
    BOOL,
    [scope.part(BOOL), scope.part(BOOL)],
    (a, b) => `((${a}) ${stopsAt ? "||" : "&&"} (${b}))`,
    (environment, a, b) => (a(environment) === stopsAt ? stopsAt : b(environment)),
  );
}

function equality(scope) {
  const [type, equal] = [scope.type(), scope.random.oneIn(2)];
  const write = (a, b) => `((${a}) ${equal ? "==" : "!="} (${b}))`;
  return type.comparable ? binary(type, type, write, (a, b) => isDeepStrictEqual(a, b) === equal)(scope, BOOL) : undefined;
}

function closure(scope) {
  const name = scope.name();
  return node(
    FUNCTION,
    [scope.inside({ [name]: INT }).part(INT)],
    (body) => `((${name}: int) => {${body}})`,
    (environment, body) => (value) => body({ ...environment, [name]: value }),
  );
}

/** The argument that is given runs at each call. */
function partialApplication(scope) {
  const hole = scope.random.pick(["_", "..."]);
  const run = (environment, first) => (second) => (first(environment) - second) | 0;
  return node(FUNCTION, [scope.inside({}).part(INT)], (first) => `subtract(${first}, ${hole})`, run);
}

const maybe = (...fields) => construct(MAYBE_INT.constructors[fields.length], fields);

const point = (x, y) => construct(POINT.constructors[0], [x, y]);

/** A form that gives nothing leaves the place to a variable or a constant. */
const existing = () => undefined;

export const OPERATIONS = new Map([
  [INT, [
    infix(INT, "+", (a, b) => (a + b) | 0),
    infix(INT, "-", (a, b) => (a - b) | 0),
    infix(INT, "*", (a, b) => (a * b) | 0),
    effectful(infix(INT, "/", dividing((a, b) => a / b))),
    effectful(infix(INT, "%", dividing((a, b) => a % b))),
    infix(INT, "^^^", (a, b) => a ^ b),
    binary(INT, INT, (a, b) => `((${a}) >>> ((${b}) &&& 3))`, (a, b) => (a >>> (b & 3)) | 0),
    library("max", INT, Math.max),
    library("compare", STRING, (a, b) => (a > b) - (a < b)),
    unary(INT, (a) => `(-(${a}))`, (a) => -a | 0),
    unary(SLOT, (slot) => `Array.getUnsafe(${slot}, 0)`, ([value]) => value),
    unary(REF, (cell) => `(switch (${cell}) {| {contents} => contents})`, ({ contents }) => contents),
    unary(REF, (cell) => `(${cell}).contents`, ({ contents }) => contents),
    unary(POINT, (record) => `(${record}).y`, ({ fields }) => fields[1]),
    unary(STRING, (text) => `String.length(${text})`, ({ length }) => length),
    unary(ARRAY, (items) => `Array.length(${items})`, ({ fields }) => fields.length),
    binary(MAYBE_INT, INT, (maybe, other) => `Option.getOr(${maybe}, ${other})`, ({ fields }, other) => fields[0] ?? other),
    effectful(binary(FUNCTION, INT, (callee, value) => `(${callee})(${value})`, (callee, value) => callee(value))),
  ]],
  [BOOL, [shortCircuit, equality, order, order, unary(BOOL, (a) => `(!(${a}))`, (a) => !a)]],
  [FLOAT, [
    infix(FLOAT, "+.", (a, b) => a + b),
    infix(FLOAT, "-.", (a, b) => a - b),
    infix(FLOAT, "*.", (a, b) => a * b),
    infix(FLOAT, "/.", (a, b) => a / b),
    unary(FLOAT, (a) => `(-.(${a}))`, (a) => -a),
  ]],
  [MAYBE_INT, [
    construction,
    construction,
    effectful(binary(MAYBE_INT, FUNCTION, (given, f) => `Option.map(${given}, ${f})`, ({ fields }, f) => maybe(...fields.map((n) => f(n))))),
    unary(ARRAY, (items) => `Array.get(${items}, 1)`, ({ fields }) => maybe(...fields.slice(1))),
  ]],
  [STRING, [
    infix(STRING, "++", (a, b) => a + b),
    binary(STRING, INT, (text, n) => `\`\${${text}}-\${Int.toString(${n})}\``, (text, n) => `${text}-${n}`),
  ]],
  [POINT, [
    construction,
    binary(INT, INT, (x, y) => `{y: ${y}, x: ${x}}`, point),
    binary(POINT, INT, (record, y) => `{...(${record}), y: ${y}}`, ({ fields }, y) => point(fields[0], y)),
  ]],
  [FUNCTION, [closure, closure, closure, partialApplication]],
  [REF, [existing, unary(INT, (value) => `ref(${value})`, (contents) => ({ contents }))]],
  [SLOT, [existing, unary(INT, (value) => `[${value}]`, (value) => [value])]],
]);

/** Runs a value and another beside it, and keeps the one at `position`. */
const keeping = (position, write) => (scope, type) => {
  const parts = [scope.operand(scope.type())].toSpliced(position, 0, scope.operand(type));
  return strict(type, parts, write, (...values) => values[position]);
};

/** Ways to pass a value of any type through something that an optimiser would like to remove. */
export const PLUMBING = [
  keeping(0, (a, b) => `first(${a}, ${b})`),
  keeping(1, (a, b) => `(${a})->second(${b})`),
  keeping(1, (a, b) => `((_, kept) => kept)(${a}, ${b})`),
  keeping(0, (a, b) => `fst((${a}, ${b}))`),
  keeping(1, (a, b) => `({"a": ${a}, "b": ${b}})["b"]`),
  keeping(0, (a, b) => `Array.getUnsafe([(${a}, ${b})], 0)->fst`),
  keeping(1, (a, b) => `{\nmodule Local = {\nlet _ = ${a};\nlet kept = ${b}\n};\nLocal.kept\n}`),
  keeping(1, (a, b) => `{\nignore(${a});\n${b}\n}`),
  (scope, type) => strict(type, [scope.part(type)], (value) => `unwrap(wrap(${value}))`, (value) => value),
  (scope, type) => strict(type, [scope.inside({}).part(type)], (value) => `force(() => {${value}})`, (value) => value),
];
