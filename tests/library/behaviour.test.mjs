// minires builds the same programs on the embedded library and on `@rescript/runtime`, and both must
// print the same.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { buildWithMinires, describeFailure } from "../support/compilers.mjs";
import { docExamples } from "../support/doc-examples.mjs";
import { REPOSITORY, readFiles } from "../support/files.mjs";
import { runEachInNode } from "../support/node.mjs";
import { SUFFIX, inFolder, inFolderWithPackages, projectOf } from "../support/project.mjs";
import { PUBLIC_MODULES } from "./modules.mjs";

/** Builds and runs each module of `sources`. Gives, by file, its output without stack traces, or else its errors. */
async function outcomes(inProject, sources) {
  return inProject(projectOf(sources), async (folder) => {
    const build = await buildWithMinires(folder);
    assert.ok(build.status === 0 || build.status === 1, describeFailure(build));
    const scriptOf = (file) => `src/${path.parse(file).name}${SUFFIX}`;
    const built = Object.keys(sources).filter((file) => fs.existsSync(path.join(folder, scriptOf(file))));
    const printed = await runEachInNode(folder, built.map(scriptOf));
    const outputs = printed.map((text) => text.replace(/^ +at .*\n/gm, ""));
    const errorsIn = (file) => build.diagnostics.filter((each) => each.severity === "error" && each.file === `src/${file}`);
    return new Map(Object.keys(sources).map((file) => [file, { output: outputs[built.indexOf(file)], errors: errorsIn(file) }]));
  });
}

const onBothLibraries = (sources) => Promise.all([outcomes(inFolder, sources), outcomes(inFolderWithPackages, sources)]);

test("the doc examples of @rescript/runtime print the same, or say to install it", async (context) => {
  const examples = docExamples().filter(({ module }) => PUBLIC_MODULES.includes(module));
  const [embedded, official] = await onBothLibraries(
    Object.fromEntries(examples.map(({ name, source }) => [`${name}.res`, source])),
  );
  const runnable = [...official.keys()].filter((file) => official.get(file).output !== undefined);
  const saysToInstall = (file) => embedded.get(file).errors[0]?.message.includes("@rescript/runtime");
  const covered = runnable.filter((file) => !saysToInstall(file));
  const results = (library) => Object.fromEntries(covered.map((file) => [file, library.get(file)]));

  assert.deepEqual(results(embedded), results(official));
  assert.ok(covered.length > 1000, `only ${covered.length} examples ran`);
  context.diagnostic(`${covered.length} of ${runnable.length} examples run on the embedded library`);
});

test("edge cases behave the same", async () => {
  const [embedded, official] = await onBothLibraries(readFiles(path.join(REPOSITORY, "tests/library/edges")));
  for (const [file, { output, errors }] of official) {
    assert.deepEqual(errors, [], file);
    assert.doesNotMatch(output, /^uncaught/m, file);
    assert.deepEqual(embedded.get(file).errors, [], file);
    assert.deepEqual(embedded.get(file).output.split("\n"), output.split("\n"), file);
  }
});

test("long lists are compared without using the stack", async () => {
  const source = `let long = last => List.make(~length=200_000, 0)->List.concat(list{last})
Console.log2(long(1) == long(1), compare(long(1), long(2)))`;
  const embedded = await outcomes(inFolder, { "Main.res": source });
  assert.deepEqual(embedded.get("Main.res"), { output: "true -1\n", errors: [] });
});
