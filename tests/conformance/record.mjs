// Records what the official compiler makes of the cases, and the error codes that minires gives the rejected ones.
//
//     node tests/conformance/record.mjs           every case
//     node tests/conformance/record.mjs --new     the cases that are new or have changed
//     node tests/conformance/record.mjs TEXT...   the cases whose name holds a TEXT
//     node tests/conformance/record.mjs --codes   only the error codes, which needs no official build
import { parseArgs, stripVTControlCharacters } from "node:util";
import { buildWithOfficial } from "../support/compilers.mjs";
import { inParallel } from "../support/process.mjs";
import { inFolderWithPackages } from "../support/project.mjs";
import { checkAll } from "./case-suite.mjs";
import { findCases } from "./cases.mjs";
import { emittedModules, runMain } from "./outcome.mjs";
import { readCodes, readExpectation, writeCodes, writeRecording } from "./recording.mjs";

/** @param {import("./cases.mjs").Case} testCase */
const record = (testCase) =>
  inFolderWithPackages(testCase.files, async (folder) => {
    const build = await buildWithOfficial(folder);
    const accepted = build.status === 0;
    const modules = accepted ? emittedModules(folder, testCase.files) : {};
    const run = await runMain(folder, testCase, modules);
    // `%todo` puts the file's absolute path in the code.
    for (const [file, code] of Object.entries(modules)) modules[file] = code.replaceAll(folder, ".");
    // After an error, the official compiler's warnings and further errors depend on where it stopped.
    const diagnostics = accepted
      ? build.diagnostics.filter(({ file = "" }) => file in testCase.files)
      : build.diagnostics.filter(({ severity }) => severity === "error").slice(0, 1);
    writeRecording(testCase, { accepted, diagnostics, modules, run });
    // The message shows the author whether the case fails for the reason that was meant.
    const message = stripVTControlCharacters(build.stdout + build.stderr).replaceAll(folder, ".").replace(/\n\s*\n/g, "\n");
    const verdict = accepted ? `accepted, exit status ${run?.status ?? "none"}` : `rejected\n${message}`;
    console.log(`== ${testCase.name}: ${verdict}`);
  });

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { new: { type: "boolean" }, codes: { type: "boolean" } },
});
const cases = findCases(positionals);
const unrecorded = cases.filter((testCase) => !values.codes && !(values.new && readExpectation(testCase)));
await inParallel(unrecorded, record);

const rejected = cases.filter((testCase) => readExpectation(testCase)?.accepted === false);
const uncoded = rejected.filter((testCase) => !values.new || unrecorded.includes(testCase) || !readCodes(testCase.name));
for (const { name, codes, fault } of await checkAll(uncoded, false)) {
  if (!codes) {
    console.log(`== ${name}: ${fault}`);
  } else if (codes !== readCodes(name)) {
    console.log(`== ${name}: minires reports ${codes}`);
    writeCodes(name, codes);
  }
}
