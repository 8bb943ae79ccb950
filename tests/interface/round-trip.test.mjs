// `minires interface` must write a `.resi` that both compilers accept, and that keeps the module's exports.
// `ONLY=TEXT,TEXT` picks cases by name.
import assert from "node:assert/strict";
import { test } from "node:test";
import { findCases } from "../conformance/cases.mjs";
import { exportFault } from "../conformance/compare.mjs";
import { emittedModules } from "../conformance/outcome.mjs";
import { readExpectation } from "../conformance/recording.mjs";
import { MINIRES, buildWithMinires, buildWithOfficial, describeFailure, executeOfficial } from "../support/compilers.mjs";
import { writeFiles } from "../support/files.mjs";
import { execute, inParallel } from "../support/process.mjs";
import { SUFFIX, inFolderWithPackages, projectOf } from "../support/project.mjs";

const REACT = "node_modules/@rescript/react";
const OFFICIAL_FLAGS = `-color never -w -a -bs-jsx 4 -I src -I ${REACT}/lib/ocaml -bs-package-name app -bs-package-output esmodule:src:${SUFFIX}`;

/** Two fields can share a key only through a spread, and an interface lists the fields. */
const UNWRITABLE = ["corners/spread_field_shares_a_key"];

const cases = findCases(process.env.ONLY?.split(",")).filter((testCase) => {
  const expected = readExpectation(testCase);
  return testCase.lone && expected?.accepted && !expected.reason && !UNWRITABLE.includes(testCase.name);
});

async function writeInterface(folder, { main }) {
  const { status, stdout, stderr } = await execute(MINIRES, ["interface", `src/${main}.res`], { cwd: folder });
  writeFiles(folder, { [`src/${main}.resi`]: stdout });
  return status === 0 ? undefined : stderr;
}

/** File by file, since `rescript build` stops at the first error. */
async function compileWithOfficial(folder, { main }) {
  for (const args of [[`src/${main}.resi`], ["-bs-read-cmi", `src/${main}.res`]]) {
    const { status, stderr } = await executeOfficial("bsc", [...OFFICIAL_FLAGS.split(" "), ...args], folder);
    if (status !== 0) return stderr;
  }
  return undefined;
}

test("the inferred interface of each conformance case keeps its exports", async () => {
  const project = projectOf({ "Empty.res": "" }, { dependencies: ["@rescript/react"], warnings: { number: "-a" } });
  const files = Object.assign({}, ...cases.map(({ files }) => files), project);
  await inFolderWithPackages(project, async (folder) => {
    assert.equal((await buildWithOfficial(folder)).status, 0, "React is built");
    writeFiles(folder, files);
    const failures = await inParallel(cases, async (own) => (await writeInterface(folder, own)) ?? compileWithOfficial(folder, own));
    const faultsOf = (modules, earlier = []) =>
      cases.flatMap((own, index) => {
        const fault = earlier[index] ?? exportFault(readExpectation(own).modules, modules);
        return fault ? [`${own.name}: ${fault}`] : [];
      });
    const officialFaults = faultsOf(emittedModules(folder, files), failures);
    assert.ok(cases.length > 0 && officialFaults.length === 0, officialFaults.join("\n"));

    const build = await buildWithMinires(folder);
    assert.equal(build.status, 0, describeFailure(build));
    assert.deepEqual(faultsOf(emittedModules(folder, files)), []);
  });
});
