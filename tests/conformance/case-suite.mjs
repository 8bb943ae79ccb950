// Builds the cases with minires, runs them, and holds the results against their recordings.
import { buildWithMinires, describeFailure, endedInOrder } from "../support/compilers.mjs";
import { writeFiles } from "../support/files.mjs";
import { inParallel } from "../support/process.mjs";
import { inFolder, inFolderWithPackages } from "../support/project.mjs";
import { findCases } from "./cases.mjs";
import { codeFault, codesOf, fileFault, pairModules, rejectionFault, runFault, warningFault } from "./compare.mjs";
import { belongsTo, emittedModules, runMain } from "./outcome.mjs";
import { readCodes, readExpectation } from "./recording.mjs";

/**
 * @import { Build, Diagnostic } from "../support/compilers.mjs"
 * @import { Files } from "../support/files.mjs"
 * @import { Case } from "./cases.mjs"
 * @import { Result } from "./compare.mjs"
 * @import { Outcome } from "./outcome.mjs"
 */

/** @param {string[]} filters */
export const checkCases = (filters) => checkAll(findCases(filters), false);

/** @param {string[]} filters */
export const checkCasesOnEmbeddedLibrary = (filters) =>
  checkAll(findCases(filters).filter(({ needsPackages }) => !needsPackages), true);

/**
 * Lone files share one build for each configuration, since an error in one module does not stop the others.
 * @param {Case[]} cases
 * @param {boolean} embedded
 */
export async function checkAll(cases, embedded) {
  const lone = cases.filter(({ lone }) => lone);
  const batches = [
    lone.filter(({ needsPackages }) => !needsPackages),
    lone.filter(({ needsPackages }) => needsPackages),
    ...cases.filter(({ lone }) => !lone).map((testCase) => [testCase]),
  ];
  const results = await inParallel(batches.filter(({ length }) => length > 0), (batch) => checkBatch(batch, embedded));
  return results.flat();
}

/**
 * @param {Case[]} batch
 * @param {boolean} embedded
 * @returns {Promise<Result[]>}
 */
function checkBatch(batch, embedded) {
  const files = Object.assign({}, ...batch.map(({ files }) => files));
  return (embedded ? inFolder : inFolderWithPackages)(files, async (folder) => {
    const build = await buildWithMinires(folder);
    const modules = emittedModules(folder, files);
    return inParallel(batch, async (testCase) => {
      const { name } = testCase;
      const expected = readExpectation(testCase);
      if (!expected) return { name, fault: "not recorded: run `node tests/conformance/record.mjs --new`" };
      const own = shareOf(testCase, build, modules);
      const errors = own.build.diagnostics.filter(({ severity }) => severity === "error");
      const { reason } = expected;
      const wrongVerdict = verdictFault(expected, own.build, errors);
      if (wrongVerdict) return { name, reason, fault: wrongVerdict };
      if (!expected.accepted) return { name, reason, fault: codeFault(readCodes(name), errors), codes: codesOf(errors) };
      const fault =
        (await behaviourFault(folder, testCase, expected, own.modules, embedded)) ??
        warningFault(expected.diagnostics, own.build.diagnostics, embedded);
      return { name, reason, fault, emitted: pairModules(expected.modules, own.modules) };
    });
  });
}

/**
 * The part of a build that concerns one case.
 * @param {Case} testCase
 * @param {Build} build
 * @param {Files} modules
 */
function shareOf({ lone, main }, build, modules) {
  if (!lone) return { build, modules };
  return {
    build: { ...build, diagnostics: build.diagnostics.filter(({ file }) => !file || belongsTo(file, main)) },
    modules: Object.fromEntries(Object.entries(modules).filter(([file]) => belongsTo(file, main))),
  };
}

/**
 * @param {Outcome} expected
 * @param {Build} build
 * @param {Diagnostic[]} errors
 */
function verdictFault(expected, build, errors) {
  if (!endedInOrder(build)) return describeFailure(build);
  if (build.status === 0 && errors.length > 0) return "exit status 0 in spite of an error";
  if (!expected.accepted) return rejectionFault(expected.diagnostics[0], errors);
  return errors.length > 0 ? `rejected: ${describeFailure(build)}` : undefined;
}

/**
 * @param {string} folder
 * @param {Case} testCase
 * @param {Outcome & {reason?: string}} expected
 * @param {Files} modules
 * @param {boolean} embedded
 */
async function behaviourFault(folder, testCase, expected, modules, embedded) {
  const run = async () => runFault(expected.run, await runMain(folder, testCase, modules));
  // A case that the official compiler wrongly refuses has no official files.
  const hasOfficialFiles = Object.keys(expected.modules).length > 0;
  const fault = (hasOfficialFiles ? fileFault(expected.modules, modules) : undefined) ?? (await run());
  if (fault || embedded || expected.reason || Object.keys(modules).length === 1) return fault;

  // The two compilers' modules must link: each one's main module runs on the other's remaining modules.
  for (const [main, rest] of [[expected.modules, modules], [modules, expected.modules]]) {
    const mainFiles = Object.entries(main).filter(([file]) => belongsTo(file, testCase.main));
    writeFiles(folder, { ...rest, ...Object.fromEntries(mainFiles) });
    const mixedFault = await run();
    if (mixedFault) return `with ${main === modules ? "the other modules" : "Main"} from the official compiler: ${mixedFault}`;
  }
  return undefined;
}
