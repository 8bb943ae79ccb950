// Two suites from the sources in `@rescript/runtime`: its doc examples, and the library itself.
import { buildWithMinires, buildWithOfficial, compileEachWithOfficial, describeFailure } from "../support/compilers.mjs";
import { docExamples } from "../support/doc-examples.mjs";
import { writeFiles } from "../support/files.mjs";
import { runEachInNode } from "../support/node.mjs";
import { libraryAsProject } from "../support/official-library.mjs";
import { SUFFIX, inFolderWithPackages, projectOf } from "../support/project.mjs";
import { cached } from "./cache.mjs";
import { exportFault, fileFault, outputFault, pairModules } from "./compare.mjs";
import { belongsTo, emittedModules } from "./outcome.mjs";

/**
 * @import { Result } from "./compare.mjs"
 * @typedef {{name: string, source: string}} Example
 */

/**
 * The examples that the official compiler gets wrong.
 * @type {Record<string, {reason: string, output: string} | undefined>}
 */
const CORRECTIONS = {
  Example_Stdlib_Int_resi_20: { reason: "`Int.bitwiseNot(2) == -3` is folded to `false`.", output: "true\n" },
};

/** @param {Example} example */
const scriptOf = ({ name }) => `src/${name}${SUFFIX}`;

/** @param {Example[]} examples */
const projectOfExamples = (examples) =>
  projectOf(Object.fromEntries(examples.map(({ name, source }) => [`${name}.res`, source])));

/** The doc examples that the official compiler builds and that run to their end, with its code and output. */
function officialExamples() {
  const examples = docExamples();
  return cached(examples, () =>
    inFolderWithPackages(projectOfExamples(examples), async (folder) => {
      await compileEachWithOfficial(folder, examples.map(({ name }) => `src/${name}.res`));
      const modules = emittedModules(folder, {});
      const compiled = examples.filter((example) => scriptOf(example) in modules);
      const outputs = await runEachInNode(folder, compiled.map(scriptOf));
      return compiled
        .map((example, index) => ({ ...example, javascript: modules[scriptOf(example)], output: outputs[index] }))
        .filter(({ output }) => !/^uncaught |^\s+at /m.test(output));
    }),
  );
}

/**
 * Each example must export the same and print the same.
 * @returns {Promise<Result[]>}
 */
export async function checkDocExamples() {
  const examples = await officialExamples();
  return inFolderWithPackages(projectOfExamples(examples), async (folder) => {
    const build = await buildWithMinires(folder);
    const modules = emittedModules(folder, {});
    const outputs = await runEachInNode(folder, examples.map(scriptOf));
    return examples.map((example, index) => {
      const official = { [scriptOf(example)]: example.javascript };
      const diagnostics = build.diagnostics.filter(({ file = "" }) => belongsTo(file, example.name));
      const { reason, output = example.output } = CORRECTIONS[example.name] ?? {};
      const fault =
        scriptOf(example) in modules
          ? (exportFault(official, modules) ?? outputFault(output, outputs[index]))
          : describeFailure({ ...build, diagnostics });
      return { name: example.name, fault, reason, emitted: pairModules(official, modules) };
    });
  });
}

/**
 * Each module of the library must export the same. The official code of the doc examples must print the
 * same when it imports these modules in place of the installed ones.
 * @returns {Promise<Result[]>}
 */
export async function checkLibrary() {
  const files = libraryAsProject();
  const official = await cached(files, () =>
    inFolderWithPackages(files, async (folder) => {
      const build = await buildWithOfficial(folder);
      if (build.status !== 0) throw new Error(describeFailure(build));
      return emittedModules(folder, files);
    }),
  );
  const installed = /(?<=")@rescript\/runtime\/lib\/es6\/((?:Belt|Stdlib)\w*)\.js/g;
  const examples = (await officialExamples()).filter(({ javascript }) => javascript.match(installed));

  return inFolderWithPackages(files, async (folder) => {
    const build = await buildWithMinires(folder);
    if (build.status !== 0) return [{ name: "build", fault: describeFailure(build) }];
    const modules = emittedModules(folder, files);
    const differentFiles = fileFault(official, modules);
    if (differentFiles) return [{ name: "files", fault: differentFiles }];
    const relinked = examples.map((example) => [scriptOf(example), example.javascript.replace(installed, `./Own$1${SUFFIX}`)]);
    writeFiles(folder, Object.fromEntries(relinked));
    const outputs = await runEachInNode(folder, examples.map(scriptOf));
    return [
      ...Object.entries(official).map(([name, text]) => ({ name, emitted: pairModules({ [name]: text }, modules) })),
      ...examples.map(({ name, output }, index) => ({ name, fault: outputFault(output, outputs[index]) })),
    ];
  });
}
