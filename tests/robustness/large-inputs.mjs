// Sources of the kind that code generators write, at any size.

/** @type {(count: number, make: (index: number) => string, separator?: string) => string} */
const each = (count, make, separator = "\n") => Array.from({ length: count }, (_, index) => make(index)).join(separator);

/** @type {(depth: number, open: string, inside: string, close: string) => string} */
const nested = (depth, open, inside, close) => open.repeat(depth) + inside + close.repeat(depth);

/** Hides a value from constant folding. */
const OPAQUE = `@val external opaque: 'a => 'a = "structuredClone"\n`;

/**
 * Valid programs: `source(size)` must compile, and print its size.
 * @type {Record<string, {size: number, source: (size: number) => string}>}
 */
export const LARGE = {
  "array elements": {
    size: 50_000,
    source: (n) => `let items = [\n${each(n, (i) => `(${i}, "item"),`)}\n]\nConsole.log(Array.length(items))`,
  },
  "list elements": {
    size: 10_000,
    source: (n) => `let items = list{${each(n, String, ", ")}}\nConsole.log(List.length(items))`,
  },
  "dict entries": {
    size: 20_000,
    source: (n) => `let table = dict{${each(n, (i) => `"key${i}": ${i},`)}}\nConsole.log(table->Dict.keysToArray->Array.length)`,
  },
  "top-level lets": {
    size: 30_000,
    source: (n) => `${OPAQUE}let value0 = opaque(0)\n${each(n, (i) => `let value${i + 1} = value${i} + 1`)}\nConsole.log(value${n})`,
  },
  "lets in a block": {
    size: 30_000,
    source: (n) => `${OPAQUE}let count = value0 => {\n${each(n, (i) => `let value${i + 1} = value${i} + 1`)}\nvalue${n}\n}\nConsole.log(count(opaque(0)))`,
  },
  "lets of one name": {
    size: 20_000,
    source: (n) => `${OPAQUE}let count = x => {\n${each(n, () => "let x = max(x, x + 1)")}\nx\n}\nConsole.log(count(opaque(0)))`,
  },
  statements: {
    size: 30_000,
    source: (n) => `let log = []\nlet fill = () => {\n${each(n, (i) => `log->Array.push(${i})`)}\n}\nfill()\nConsole.log(Array.length(log))`,
  },
  "functions in one recursive group": {
    size: 3000,
    source: (n) => `let rec ${each(n, (i) => `step${i} = total => step${i + 1}(total + 1)`, "\nand ")}\nand step${n} = total => total\nConsole.log(step0(0))`,
  },
  "types and modules": {
    size: 5000,
    source: (n) => `${each(n + 1, (i) => `module M${i} = {\ntype t = {id: int}\nlet first = {id: ${i}}\n}`)}\nConsole.log(M${n}.first.id)`,
  },
  "records with the same field": {
    size: 3000,
    source: (n) => `${each(n + 1, (i) => `type row${i} = {id: int, own${i}: int}\nlet row${i} = {id: ${i}, own${i}: 0}`)}\nConsole.log(row${n}.id)`,
  },
  "integer cases": {
    size: 5000,
    source: (n) => `${OPAQUE}let next = n => switch n {\n${each(n, (i) => `| ${i} => ${i + 1}`)}\n| _ => 0\n}\nConsole.log(next(opaque(${n - 1})))`,
  },
  "string cases": {
    size: 5000,
    source: (n) => `${OPAQUE}let next = key => switch key {\n${each(n, (i) => `| "key${i}" => ${i + 1}`)}\n| _ => 0\n}\nConsole.log(next(opaque("key${n - 1}")))`,
  },
  "guarded cases": {
    size: 2000,
    source: (n) => `${OPAQUE}let next = n => switch n {\n${each(n, (i) => `| Some(m) if m == ${i} => ${i + 1}`)}\n| _ => 0\n}\nConsole.log(next(opaque(Some(${n - 1}))))`,
  },
  constructors: {
    size: 5000,
    source: (n) =>
      `${OPAQUE}type t =\n${each(n, (i) => `| C${i}(int)`)}\nlet next = t => switch t {\n${each(n, (i) => `| C${i}(step) => ${i} + step`)}\n}\nConsole.log(next(opaque(C${n - 1}(1))))`,
  },
  "polymorphic variant tags": {
    size: 3000,
    source: (n) => `${OPAQUE}let next = t => switch t {\n${each(n, (i) => `| #tag${i} => ${i + 1}`)}\n}\nConsole.log(next(opaque(#tag${n - 1})))`,
  },
  "alternatives of one pattern": {
    size: 5000,
    source: (n) => `${OPAQUE}let size = key => switch key {\n${each(n, (i) => `| "key${i}"`)} => ${n}\n| _ => 0\n}\nConsole.log(size(opaque("key1")))`,
  },
  "record fields": {
    size: 5000,
    source: (n) =>
      `type t = {${each(n, (i) => `field${i}: int,`)}}\nlet t = {${each(n, (i) => `field${i}: ${i},`)}}\n` +
      `let all = ({${each(n, (i) => `field${i},`)}}) => [${each(n, (i) => `field${i},`)}]\nConsole.log(all({...t, field0: 1})->Array.length)`,
  },
  "object fields": {
    size: 3000,
    source: (n) => `let t = {${each(n + 1, (i) => `"field${i}": ${i},`)}}\nConsole.log(t["field${n}"])`,
  },
  "else ifs": {
    size: 1000,
    source: (n) => `${OPAQUE}let next = n => ${each(n, (i) => `if n <= ${i} {${i + 1}}`, "\nelse ")} else {0}\nConsole.log(next(opaque(${n - 1})))`,
  },
  pipes: {
    size: 1000,
    source: (n) => `${OPAQUE}let next = opaque(0)->(zero => n => zero + n + 1)\nConsole.log(0\n${each(n, () => "->next")})`,
  },
  "operators in one expression": {
    size: 1000,
    source: (n) => `${OPAQUE}let one = opaque(1)\nConsole.log(${each(n, () => "one", " + ")})`,
  },
  "pairs of constructors": {
    size: 500,
    source: (n) =>
      `${OPAQUE}type t = ${each(n, (i) => `| C${i}`)}\nlet same = (a, b) => switch (a, b) {\n${each(n, (i) => `| (C${i}, C${i}) => ${i + 1}`)}\n| _ => 0\n}\n` +
      `Console.log(same(opaque(C${n - 1}), opaque(C${n - 1})))`,
  },
  "constructors on either side of a pair": {
    size: 300,
    source: (n) =>
      `${OPAQUE}type t = ${each(n + 1, (i) => `| C${i}`)}\nlet first = (a, b) => switch (a, b) {\n${each(n, (i) => `| (C${i}, _) | (_, C${i}) => ${i}`)}\n| (C${n}, C${n}) => ${n}\n}\n` +
      `Console.log(first(opaque(C${n}), opaque(C${n})))`,
  },
  "pairs of boolean fields": {
    size: 40,
    source: (n) =>
      `${OPAQUE}type t = {${each(n, (i) => `a${i}: bool, b${i}: bool,`)}}\nlet first = t => switch t {\n${each(n, (i) => `| {a${i}: true, b${i}: true} => ${i + 1}`)}\n| _ => 0\n}\n` +
      `Console.log(first(opaque({${each(n, (i) => `a${i}: true, b${i}: ${i === n - 1},`)}})))`,
  },
  "one long string": {
    size: 4_000_000,
    source: (n) => `let text = "${"é".repeat(n)}"; Console.log(String.length(text))`,
  },
  "one long line of code": {
    size: 300_000,
    source: (n) => `let items = [${each(n, (i) => `"é${i}"`, ", ")}]; Console.log(Array.length(items))`,
  },
  "warnings on one long line": {
    size: 2000,
    source: (n) => `let count = () => {${each(n, (i) => `let unused${i} = "é";`, " ")} ${n}}; Console.log(count())`,
  },
};

const DEPTH = 200_000;

/** Past a limit, or broken: each must end in an error that has a place. */
export const REFUSED = {
  "nested parentheses": `let a = ${nested(DEPTH, "(", "1", ")")}`,
  "nested arrays": `let a = ${nested(DEPTH, "[", "1", "]")}`,
  "nested blocks": `let a = ${nested(DEPTH, "{let a = ", "1", "; a}")}`,
  "nested calls": `let f = a => a\nlet a = ${nested(DEPTH, "f(", "1", ")")}`,
  "nested functions": `let a = ${nested(DEPTH, "_ => ", "1", "")}`,
  "nested negations": `let a = ${nested(DEPTH, "! ", "true", "")}`,
  "nested patterns": `let f = (${nested(DEPTH, "Some(", "_", ")")}) => 1`,
  "nested types": `type t = ${nested(DEPTH, "array<", "int", ">")}`,
  "nested modules": nested(DEPTH, "module M = {", "", "}"),
  "nested templates": `let a = ${nested(DEPTH, "`${", `""`, "}`")}`,
  "nested elements": `let a = ${nested(DEPTH, "<a>", "", "</a>")}`,
  "unclosed brackets": `let a = ${"([{".repeat(DEPTH)}`,
  "unclosed comments": "/* ".repeat(DEPTH),
  "stray closing brackets": ")]}\n".repeat(DEPTH),
  "a mistake inside nested callbacks": `let f = g => g(1)\nlet a = ${nested(60, "f((a) => {(", "let", ")})")}`,
  "a type that doubles at each step": `let f0 = a => (a, a)\n${each(30, (i) => `let f${i + 1} = a => f${i}(f${i}(a))`)}`,
  "a mismatch with a huge type": `let a0 = 1\n${each(60, (i) => `let a${i + 1} = (a${i}, a${i})`)}\nlet wrong: int = a60`,
  "an error at the end of a long line": `let text = "${"é".repeat(2_000_000)}" + 1`,
  "an error on every line": each(20_000, (i) => `let a${i}: string = ${i}`),
};
