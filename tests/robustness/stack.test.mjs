// No pass relies on a large stack: each that recurses as deeply as its input goes through `deep`. With a stack this
// small, one that does not overflows long before the limit on nesting.
import assert from "node:assert/strict";
import { test } from "node:test";
import { MINIRES } from "../support/compilers.mjs";
import { execute } from "../support/process.mjs";
import { inFolder, projectOf } from "../support/project.mjs";
import { each, nested } from "./large-inputs.mjs";

const STACK_KIB = 640;
const DEPTH = Number(process.env.DEPTH ?? 2000);

const F = "let f = (a, o: option<int>) => ";
/** Sources that make some pass recurse once for each level. */
const NESTS = {
  parentheses: (n) => F + nested(n, "(", "a", ")"),
  arrays: (n) => F + nested(n, "[", "a", "]"),
  tuples: (n) => F + nested(n, "(a, ", "a", ")"),
  options: (n) => F + nested(n, "Some(", "a", ")"),
  objects: (n) => F + nested(n, `{"a": `, "a", "}"),
  records: (n) => `type rec t = {next?: t}\nlet r = ${nested(n, "{next: ", "{}", "}")}`,
  tags: (n) => F + nested(n, "#A(", "a", ")"),
  blocks: (n) => F + nested(n, "{let a = ", "a()", "; a + 1}"),
  calls: (n) => F + nested(n, "a(", "1", ")"),
  "calls of calls": (n) => `let f = a => a${"(1)".repeat(n)}`,
  functions: (n) => F + nested(n, "_ => ", "a", ""),
  callbacks: (n) => F + nested(n, "a(() => ", "()", ")"),
  negations: (n) => F + nested(n, "! ", "a", ""),
  sums: (n) => F + each(n, () => "a", " + "),
  strings: (n) => F + each(n, () => "a", " ++ "),
  conditions: (n) => F + each(n, (i) => `a(${i})`, " && "),
  pipes: (n) => `${F}1${"->a".repeat(n)}`,
  fields: (n) => `type rec t = {next: t}\nlet f = a => a${".next".repeat(n)}`,
  lists: (n) => `${F}list{${each(n, () => "a", ", ")}}`,
  templates: (n) => F + nested(n, "`${", "a", "}`"),
  "else ifs": (n) => `let rec f = a => ${each(n, (i) => `if a < ${i} {f(${i})}`, " else ")} else {0}`,
  ternaries: (n) => `${F}[${each(n, (i) => `a(${i}) ? ${i} : `, "")}0]`,
  ifs: (n) => F + nested(n, "if a() {", "Console.log(1)", "}"),
  switches: (n) => F + nested(n, "switch a() {| None => 0 | Some(n) => ", "n", "}"),
  tries: (n) => F + nested(n, "try {1 + ", "a()", "} catch {| Not_found => 0}"),
  loops: (n) => F + nested(n, "while a() {", "()", "}"),
  awaits: (n) => `let f = async a => ${nested(n, "await ", "Obj.magic(a)", "")}`,
  annotations: (n) => F + nested(n, "(", "a", ": int)"),
  "recursive values": (n) => `type rec t = S(t)\nlet rec a = ${nested(n, "S(", "a", ")")}`,
  elements: (n) => `@@jsxConfig({version: 4, module_: "Missing"})\nlet a = ${nested(n, "<a>", "", "</a>")}`,
  patterns: (n) => `type rec t = Z | S(t)\nlet f = a => switch a {| ${nested(n, "S(", "Z", ")")} => 1 | _ => 0}`,
  "missing cases": (n) => `type rec t = S(t) | Z\nlet f = (${nested(n, "S(", "_", ")")}) => 1`,
  "list patterns": (n) => `let f = a => switch a {| list{${each(n, () => "_", ", ")}} => 1 | _ => 0}`,
  alternatives: (n) => `let f = a => switch a {${each(n, (i) => `| ${i}`)} => 1 | _ => 0}`,
  aliases: (n) => `let f = a => switch a {| ${nested(n, "(", "_", "")}${each(n, (i) => ` as _a${i})`, "")} => 1}`,
  types: (n) => `type t = ${nested(n, "array<", "int", ">")}\nlet a: t = []\nlet b = (a :> t)`,
  "function types": (n) => `@val external a: ${nested(n, "int => ", "int", "")} = "a"`,
  "object types": (n) => `type t = ${nested(n, `{"a": `, "int", "}")}`,
  "a mismatch": (n) => `let a: ${nested(n, "array<", "int", ">")} = []\nlet b: ${nested(n, "array<", "string", ">")} = a`,
  modules: (n) => `${nested(n, "module M = {", "let n = 1", "}")}\nlet n = ${"M.".repeat(n)}n`,
  includes: (n) => nested(n, "include {", "let n = 1", "}"),
  signatures: (n) => `module type S = ${nested(n, "{module M: ", "{}", "}")}\nmodule F = (X: S): S => X`,
  functors: (n) => `module F = ${nested(n, "(X: {}) => ", "{}", "")}`,
  applications: (n) => `module F = (X: {}) => {type t}\nmodule A = {}\nmodule M = ${nested(n, "F(", "A", ")")}`,
  "type aliases": (n) => `type t0 = int\n${each(n, (i) => `type t${i + 1} = t${i}`)}\nlet n: t${n} = 1`,
  "module aliases": (n) => `module M0 = {let n = 1}\n${each(n, (i) => `module M${i + 1} = M${i}`)}\nlet n = M${n}.n`,
  "guarded cases": (n) => `${F}switch o {${each(n, (i) => `| Some(m) if a(m) => ${i}`)} | _ => 0}`,
  "a chain of lets": (n) => `${F}{\n${each(n, () => "let a = a + 1")}\na\n}`,
};

for (const [name, source] of Object.entries(NESTS)) {
  test(`nests ${name} on a small stack`, { skip: process.platform === "win32" }, () =>
    inFolder(projectOf({ "Main.res": source(DEPTH) }), async (folder) => {
      const script = `ulimit -s ${STACK_KIB} && RUST_MIN_STACK=${STACK_KIB * 1024} exec "$0" build`;
      const { status, stderr } = await execute("sh", ["-c", script, MINIRES], { cwd: folder });
      assert.equal(status, ["a mismatch", "elements"].includes(name) ? 1 : 0, stderr.slice(-500));
      assert.doesNotMatch(stderr, /E599/);
    }),
  );
}
