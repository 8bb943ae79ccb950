// Sources of the kind that code generators write, at any size.

/** @type {(count: number, make: (index: number) => string, separator?: string) => string} */
export const each = (count, make, separator = "\n") => Array.from({ length: count }, (_, index) => make(index)).join(separator);

/** @type {(depth: number, open: string, inside: string, close: string) => string} */
export const nested = (depth, open, inside, close) => open.repeat(depth) + inside + close.repeat(depth);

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
  "records that share a field, in an opened module": {
    size: 2000,
    source: (n) =>
      `module Types = {\n${each(n, (i) => `type row${i} = {id: int, only${i}: int}`)}\n}\nopen! Types\n` +
      `${each(n, (i) => `let id${i} = {id: ${i + 1}, only${i}: 0}.id`)}\nConsole.log(id${n - 1})`,
  },
  "names for one module type": {
    size: 3000,
    source: (n) =>
      `module type S0 = {let size: int}\n${each(n, (i) => `module type S${i + 1} = S${i}\nmodule M${i + 1}: S${i + 1} = {let size = ${i + 1}}`)}\n` +
      `Console.log(M${n}.size)`,
  },
  "functors that each wrap the one before": {
    size: 100,
    source: (n) =>
      `module type S = {type t; let v: t}\nmodule F0 = (X: S) => X\n` +
      `${each(n, (i) => `module F${i + 1} = (X: S) => {module I = F${i}(X); type t = I.t; let v = I.v}`)}\n` +
      `module M = F${n}({type t = int; let v = ${n}})\nConsole.log(M.v + 0)`,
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
  "cases with alternatives that bind": {
    size: 4000,
    source: (n) =>
      `${OPAQUE}type t =\n${each(n, (i) => `| Short${i}(int) | Long${i}(int, int)`)}\n` +
      `let next = t => switch t {\n${each(n, (i) => `| Short${i}(x) | Long${i}(_, x) => x * x * x + ${i}`)}\n}\nConsole.log(next(opaque(Long${n - 1}(0, 1))))`,
  },
  "cases with alternatives over lists": {
    size: 2000,
    source: (n) =>
      `${OPAQUE}let next = items => switch items {\n${each(n, (i) => `| list{${i}, x} | list{${i}, _, x} => x * x * x + ${i}`)}\n| _ => 0\n}\n` +
      `Console.log(next(opaque(list{${n - 1}, 0, 1})))`,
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
  "reads of a wide record and a wide object": {
    size: 5000,
    source: (n) =>
      `type t = {${each(n, (i) => `field${i}?: int,`)}}\nlet t = {field0: 0}\nlet o = {${each(n, (i) => `"field${i}": ${i},`)}}\n` +
      `Console.log([${each(n, (i) => `(t.field${i}, o["field${i}"]),`)}]->Array.length)`,
  },
  "fields of an unknown object": {
    size: 2000,
    source: (n) => `let all = o => [${each(n, (i) => `o["field${i}"],`)}]\nConsole.log(all(Obj.magic(0))->Array.length)`,
  },
  "tags in an array": {
    size: 3000,
    source: (n) => `Console.log(Array.length([${each(n, (i) => `#tag${i},`)}]))`,
  },
  "uses of a wide variant type": {
    size: 3000,
    source: (n) =>
      `type t = [${each(n, (i) => `| #tag${i}`)}]\nlet log = []\nlet add = (t: t) => log->Array.push(t)\n` +
      `${each(n, (i) => `add(#tag${i})`)}\nConsole.log(Array.length(log))`,
  },
  "a wide object passed to narrow functions": {
    size: 6000,
    source: (n) =>
      `module Table = {let rows = {${each(n + 1, (i) => `"row${i}": ${i},`)}}}\n` +
      `${each(n + 1, (i) => `let read${i} = table => table["row${i}"]\nlet value${i} = read${i}(Table.rows)`)}\nConsole.log(value${n})`,
  },
  "variables that each hold a tag": {
    size: 6000,
    source: (n) => `${each(n, (i) => `let tag${i} = #tag${i}`)}\nConsole.log(Array.length([${each(n, (i) => `tag${i},`)}]))`,
  },
  "uses of aliases that have a parameter": {
    size: 7000,
    source: (n) =>
      `type t0<'a> = array<'a>\n${each(n, (i) => `type t${i + 1}<'a> = t${i}<'a>\nlet v${i + 1}: t${i + 1}<int> = [${i + 1}]`)}\n` +
      `Console.log(v${n}->Array.getUnsafe(0))`,
  },
  "labelled arguments": {
    size: 3000,
    source: (n) => `let all = (${each(n, (i) => `~a${i}=0,`)}) => [${each(n, (i) => `a${i},`)}]\nConsole.log(all(${each(n, (i) => `~a${n - 1 - i}=1,`)})->Array.length)`,
  },
  "members of a signature": {
    size: 5000,
    source: (n) =>
      `module M: {${each(n + 1, (i) => `type t${i}\nlet v${i}: t${i}`)}} = {${each(n + 1, (i) => `type t${i} = int\nlet v${i} = ${i}`)}}\nConsole.log(M.v${n})`,
  },
  "functor applications": {
    size: 3000,
    source: (n) =>
      `module Next = (M: {type t; let n: int}) => {type t = array<M.t>; let n = M.n + 1}\nmodule M0 = {type t; let n = 0}\n` +
      `${each(n, (i) => `module M${i + 1} = Next(M${i})`)}\nConsole.log(M${n}.n)`,
  },
  "opened modules": {
    size: 1000,
    source: (n) => `let v0 = 0\n${each(n, (i) => `module M${i} = {let v${i + 1} = v${i} + 1}\nopen M${i}`)}\nConsole.log(v${n})`,
  },
  "types in one recursive group": {
    size: 3000,
    source: (n) => `type rec ${each(n, (i) => `t${i}<'a> = C${i}(t${i + 1}<'a>)`, "\nand ")}\nand t${n}<'a> = Last('a)\nConsole.log(${n})`,
  },
  "aliases of aliases": {
    size: 3000,
    source: (n) => `type t0 = int\n${each(n, (i) => `type t${i + 1} = t${i}`)}\nlet n: t${n} = ${n}\nConsole.log(n)`,
  },
  "exceptions and handlers": {
    size: 3000,
    source: (n) => `${each(n, (i) => `exception E${i}(int)`)}\nConsole.log(try throw(E${n - 1}(1)) catch {${each(n, (i) => `| E${i}(step) => ${i} + step`)}})`,
  },
  "switches in sequence": {
    size: 5000,
    source: (n) =>
      `${OPAQUE}let count = m => {\nlet total = ref(0)\n${each(n, () => "switch m {| Some(n) => total := total.contents + n | None => ()}")}\ntotal.contents\n}\nConsole.log(count(opaque(Some(1))))`,
  },
  "pieces of a template": {
    size: 5000,
    source: (n) => `${OPAQUE}let one = opaque("a")\nConsole.log(String.length(\`${each(n, () => "${one}", "")}\`))`,
  },
  "else ifs": {
    size: 1000,
    source: (n) => `${OPAQUE}let next = n => ${each(n, (i) => `if n <= ${i} {${i + 1}}`, "\nelse ")} else {0}\nConsole.log(next(opaque(${n - 1})))`,
  },
  "else ifs as an operand": {
    size: 5000,
    source: (n) => `${OPAQUE}let n = opaque(${n - 1})\nConsole.log(${each(n, (i) => `if n <= ${i} {${i + 1}}`, "\nelse ")} else {0})`,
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

/** @type {(size: number, source: (depth: number) => string) => (typeof LARGE)[string]} */
const deep = (size, source) => ({ size, source: (n) => `${OPAQUE}let one = opaque(1)\n${source(n)}` });

/** Valid programs, nested about as deeply as Node can parse. Each prints its depth. */
export const DEEP = {
  "blocks in blocks": deep(1000, (n) => `Console.log(${nested(n, "{let a = ", "0", "; a + one}")})`),
  "calls in calls": deep(1000, (n) => `let next = opaque(0)->(zero => n => zero + n + one)\nConsole.log(${nested(n, "next(", "0", ")")})`),
  "callbacks in callbacks": deep(300, (n) => `let after = (n, next) => [n + one]->Array.forEach(next)\nlet n = 0\n${nested(n, "after(n, n => ", "Console.log(n)", ")")}`),
  "ifs in ifs": deep(1000, (n) => `Console.log(${nested(n, "if opaque(true) {", String(n), "} else {opaque(0)}")})`),
  "switches in switches": deep(500, (n) => `let n = 0\nConsole.log(${nested(n, "switch opaque(Some(n + one)) {| None => 0 | Some(n) => ", "n", "}")})`),
  "tries in tries": deep(500, (n) => `Console.log(${nested(n, "try {one + ", "opaque(0)", "} catch {| Not_found => 0}")})`),
  "loops in loops": deep(500, (n) => nested(n, "for _ in 1 to one {", `Console.log(${n})`, "}")),
  "arrays in arrays": deep(1000, (n) => `let a = ${nested(n, "[", String(n), "]")}\nConsole.log(a${"->Array.getUnsafe(0)".repeat(n)})`),
  "patterns in patterns": deep(500, (n) => `type rec t = Z(int) | S(t)\nlet last = t => switch t {| ${nested(n, "S(", "Z(n)", ")")} => n | _ => 0}\nConsole.log(last(opaque(${nested(n, "S(", `Z(${n})`, ")")})))`),
  "types in types": deep(1000, (n) => `type t = ${nested(n, "array<", "int", ">")}\nlet a: t = []\nConsole.log(${n} + Array.length(a))`),
  "modules in modules": deep(300, (n) => `${nested(n, "module M = {", `let n = ${n} * one`, "}")}\nConsole.log(${"M.".repeat(n)}n)`),
  "conditions in one test": deep(1000, (n) => `Console.log(${each(n, (i) => `one != ${i + 2}`, " && ")} ? ${n} : 0)`),
};

const DEPTH = 200_000;

/** Past a limit, or broken: each must end in an error that has a place. */
export const REFUSED = {
  "functors that each apply the one before twice": `module type S = {type t}\nmodule F0 = (X: S) => X\n${each(
    40,
    (i) => `module F${i + 1} = (X: S) => {module A = F${i}(X); module B = F${i}(X)}`,
  )}`,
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
  "an attribute with no name, in each place": ["let f = x => switch x {| @ => 1}", "let a = @ 1", "type t = @ 1", "module M = @ 1", "module type S = @ 1"].join("\n"),
  "unclosed brackets": `let a = ${"([{".repeat(DEPTH)}`,
  "unclosed comments": "/* ".repeat(DEPTH),
  "stray closing brackets": ")]}\n".repeat(DEPTH),
  "a mistake inside nested callbacks": `let f = g => g(1)\nlet a = ${nested(60, "f((a) => {(", "let", ")})")}`,
  "a type that doubles at each step": `let f0 = a => (a, a)\n${each(30, (i) => `let f${i + 1} = a => f${i}(f${i}(a))`)}`,
  "a mismatch with a huge type": `let a0 = 1\n${each(60, (i) => `let a${i + 1} = (a${i}, a${i})`)}\nlet wrong: int = a60`,
  "an error at the end of a long line": `let text = "${"é".repeat(2_000_000)}" + 1`,
  "an unknown name on every line": each(20_000, (i) => `let value${i} = missing${i}`),
  "a syntax error on every line": each(20_000, (i) => `let value${i} = (1 +)`),
  "an error on every line": each(20_000, (i) => `let a${i}: string = ${i}`),
};
