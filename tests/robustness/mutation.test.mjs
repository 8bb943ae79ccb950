// Mutants of the conformance cases never make minires panic, and those that it accepts give valid JavaScript.
// `SEED` and `MUTANTS` choose another or a longer run.
import { parse } from "acorn";
import assert from "node:assert/strict";
import { test } from "node:test";
import { findCases } from "../conformance/cases.mjs";
import { buildWithMinires, describeFailure, endedInOrder } from "../support/compilers.mjs";
import { readFiles } from "../support/files.mjs";
import { SUFFIX, inFolder, projectOf } from "../support/project.mjs";
import { Random } from "../support/random.mjs";
import { mutant } from "./mutate.mjs";

const { SEED = 1, MUTANTS = 3000 } = process.env;

const sources = findCases()
  .filter(({ lone, needsPackages }) => lone && !needsPackages)
  .map(({ files, main }) => files[`src/${main}.res`]);

/** Acorn also finds what Node finds before it runs a module: a name declared twice, an export of nothing. */
function syntaxFault(javascript) {
  try {
    parse(javascript, { ecmaVersion: "latest", sourceType: "module" });
    return undefined;
  } catch (error) {
    return error.message;
  }
}

function mutantFault(source, build, javascript) {
  if (!endedInOrder(build)) return describeFailure(build);
  const refused = build.diagnostics.length > 0;
  if (refused) return javascript === undefined ? undefined : "an output in spite of an error";
  if (javascript === undefined) return "neither an error nor an output";
  // What is inside raw code and regular expressions is for their author to get right.
  return /%raw|RegExp/.test(source) ? undefined : syntaxFault(javascript);
}

test(`${MUTANTS} mutants from seed ${SEED} are refused in order, or give valid JavaScript`, () => {
  const random = new Random(Number(SEED));
  const mutants = Array.from({ length: Number(MUTANTS) }, (_, index) => [`Mutant${index}.res`, mutant(random, sources)]);
  const files = projectOf(Object.fromEntries(mutants));
  return inFolder(files, async (folder) => {
    const build = await buildWithMinires(folder, ["--source-map", "--declarations"]);
    assert.equal(build.status, 1, describeFailure(build));
    const emitted = readFiles(folder, (file) => file.startsWith("src/") && file.endsWith(SUFFIX));
    const errors = build.diagnostics.filter(({ severity }) => severity === "error");

    const faults = mutants.flatMap(([name, source]) => {
      const own = { ...build, diagnostics: errors.filter(({ file }) => file === `src/${name}`) };
      const javascript = emitted[`src/${name.replace(/\.res$/, SUFFIX)}`];
      const fault = mutantFault(source, own, javascript);
      return fault ? [`${name}: ${fault}\n${source}`] : [];
    });
    assert.ok(faults.length === 0, `${faults.length} faults:\n${faults.slice(0, 10).join("\n")}`);
    assert.ok(Object.keys(emitted).length > mutants.length / 20, "too few mutants are valid to test the back end");
  });
});
