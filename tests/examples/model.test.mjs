// The model checker of the course against the real one: they must accept the same random programs, at the same types.
import assert from "node:assert/strict";
import path from "node:path";
import test from "node:test";
import { pathToFileURL } from "node:url";
import { MINIRES, buildWithMinires, describeFailure } from "../support/compilers.mjs";
import { REPOSITORY, readFiles } from "../support/files.mjs";
import { execute } from "../support/process.mjs";
import { SUFFIX, inFolder, projectOf } from "../support/project.mjs";
import { Random } from "../support/random.mjs";

const PROGRAMS = 1500;

/** What `Infer.prelude` describes. */
const PRELUDE = `let next = n => n + 1
let first = ((a, _)) => a
let second = ((_, b)) => b
let none = None
let some = a => Some(a)
let get = cell => cell.contents
let swap = cell => a => {let old = cell.contents; cell := a; old}
`;
const NAMES = ["next", "first", "second", "none", "some", "ref", "get", "swap"];

const node = (TAG, ...parts) => ({ TAG, ...Object.fromEntries(parts.map((part, index) => [`_${index}`, part])) });
const call = (name, argument) => node("Call", node("Name", name), argument);

function expression(random, names, depth) {
  const inner = (more = []) => expression(random, [...more, ...names], depth - 1);
  const near = () => random.pick(names.slice(0, 1 + random.below(names.length)));
  const name = `v${names.length}`;
  if (depth <= 0) return random.oneIn(4) ? random.pick([node("Int", 1), node("Bool", true)]) : node("Name", near());
  // Using one name at two types is what tells a scheme from a type.
  const twice = () => node("Pair", call(name, node("Int", 1)), call(name, node("Bool", true)));
  return random.pick([
    () => node("Function", name, inner([name])),
    () => node("Function", name, inner([name])),
    () => call(near(), inner()),
    () => node("Call", node("Function", name, inner([name])), inner()),
    () => node("Let", name, inner(), inner([name])),
    () => node("Let", name, inner(), twice()),
    () => node("Let", name, call("swap", call("ref", inner())), node("Pair", inner([name]), node("Name", name))),
    () => node("If", node("Bool", true), inner(), inner()),
    () => node("Pair", inner(), inner()),
    () => expression(random, names, 0),
  ])();
}

function type(random, depth) {
  const named = (name, ...parts) => node("Named", name, parts);
  if (depth > 0 && !random.oneIn(3)) return random.oneIn(4) ? named("option", type(random, depth - 1)) : named("=>", type(random, 0), type(random, depth - 1));
  return random.pick([named("int"), named("t"), named("t"), node("General", -1), node("General", -1), node("General", -2)]);
}

function program(random) {
  // Inside a function, no weak variable is left in what the file exports.
  const main = (names, depth) => node("Function", "p", expression(random, [...names, ...NAMES], depth));
  if (random.oneIn(2)) return { signature: [], structure: [], main: main(["p"], 3) };
  const [int, bool] = ["int", "bool"].map((name) => node("Named", name, []));
  const value = random.pick([node("Name", "next"), node("Function", "a", node("Name", "a")), call("swap", call("ref", node("Name", "none"))), expression(random, NAMES, 1)]);
  return {
    signature: [node("DeclareType", "t", random.pick([undefined, undefined, undefined, int, bool])), node("DeclareValue", "x", type(random, 1))],
    structure: [node("DefineType", "t", int), node("DefineValue", "x", value)],
    main: random.oneIn(2) ? main(["M.x"], 1) : node("Function", "p", call("M.x", random.pick([node("Int", 1), node("Name", "p")]))),
  };
}

/** A type with its variables named by their order, on one line. */
function normal(text) {
  const names = [];
  return text.replace(/\s+/g, "").replace(/'\w+/g, (name) => `'${names.includes(name) ? names.indexOf(name) : names.push(name) - 1}`);
}

test("the model and minires agree on random programs", () =>
  inFolder(readFiles(path.join(REPOSITORY, "examples/model"), (file) => /(\.res|rescript\.json)$/.test(file) && !file.startsWith("lib/")), async (model) => {
    const build = await buildWithMinires(model);
    assert.deepEqual(build.diagnostics, [], describeFailure(build));
    const [Matching, Syntax] = await Promise.all(["Matching", "Syntax"].map((name) => import(pathToFileURL(path.join(model, `src/${name}${SUFFIX}`)))));
    const programs = Array.from({ length: PROGRAMS }, (_, seed) => program(new Random(seed)));
    const cases = programs.map((own) => ({ source: Syntax.show(own), verdict: Matching.check(own) }));
    const accepted = cases.filter(({ verdict }) => verdict.TAG === "Ok");
    assert.ok(accepted.length > PROGRAMS / 5 && accepted.length < (PROGRAMS * 4) / 5, `${accepted.length} are accepted`);

    // With `t = int` revealed, minires keeps the name `M.t` where the model has expanded it.
    const together = accepted.map(({ source }, index) => `module P${index} = {\n${source}\n}`).join("\n");
    const files = Object.fromEntries(cases.map(({ source }, index) => [`Case${index}.res`, `open Prelude\n${source}`]));
    await inFolder(projectOf({ ...files, "Prelude.res": PRELUDE, "All.res": `open Prelude\n${together}` }, { warnings: { number: "-a" } }), async (folder) => {
      const { diagnostics } = await buildWithMinires(folder);
      const refused = new Set(diagnostics.filter(({ severity }) => severity === "error").map(({ file }) => file));
      for (const [index, { source, verdict }] of cases.entries()) {
        assert.equal(refused.has(`src/Case${index}.res`), verdict.TAG === "Error", `${source}\nThe model says: ${verdict._0}`);
      }
      const { stdout } = await execute(MINIRES, ["inspect", "types", "src/All.res"], { cwd: folder });
      const types = [...stdout.matchAll(/^ {2}let main: ([^]*?)^\}/gm)].map(([, text]) => text);
      assert.equal(types.length, accepted.length);
      for (const [index, { source, verdict }] of accepted.entries()) {
        const isRevealed = source.split("} = {")[0].includes("type t = int");
        assert.equal(normal(isRevealed ? types[index].replaceAll("M.t", "int") : types[index]), normal(verdict._0), source);
      }
    });
  }));
