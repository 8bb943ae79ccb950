// The work from which `integrations/release` learns which code matters: builds, rebuilds, formatting and an editor,
// on the benchmarks and the pinned packages.
//
//     MINIRES=BINARY node benches/train.mjs
import fs from "node:fs";
import path from "node:path";
import { packageNames, packageProject } from "../tests/conformance/package-suite.mjs";
import { withEditor } from "../tests/support/editor.mjs";
import { REPOSITORY, readFiles } from "../tests/support/files.mjs";
import { libraryAsProject } from "../tests/support/official-library.mjs";
import { inFolder, inFolderWithPackages, projectOf } from "../tests/support/project.mjs";
import { benchmarkProject, editBody } from "./project.mjs";
import { RELEASE_BINARY, installPackages, releaseMinires, succeed } from "./timing.mjs";

await installPackages();
const minires = await releaseMinires();

/**
 * A first build, and then some that find nothing to do.
 * @param {string} folder
 */
async function buildAndRebuild(folder) {
  for (let round = 0; round < 3; round++) await succeed(minires(["build"], folder));
}

/** @param {string} folder */
async function editAndAsk(folder) {
  const file = "src/group9/Feature199.res";
  const text = fs.readFileSync(path.join(folder, file), "utf8");
  await withEditor(folder, { binary: RELEASE_BINARY }, async (editor) => {
    editor.open(file);
    for (let round = 0; round < 20; round++) {
      editor.change(file, `${text}let probe${round} = Core.`);
      await editor.ask("completion", file, `probe${round} = Core.|`);
      await editor.ask("hover", file, "let |inherited");
      await editor.ask("references", file, "Core.|", { context: { includeDeclaration: true } });
      await editor.diagnostics(file);
    }
  });
}

await inFolderWithPackages(benchmarkProject(400), async (folder) => {
  for (let round = 0; round < 5; round++) {
    await buildAndRebuild(folder);
    editBody(folder);
  }
  await succeed(minires(["format"], folder));
  await editAndAsk(folder);
});

const programs = projectOf(readFiles(path.join(REPOSITORY, "benches/programs")));
for (const files of [programs, libraryAsProject(), ...packageNames().map(packageProject)]) {
  await inFolderWithPackages(files, buildAndRebuild);
}
await inFolderWithPackages(libraryAsProject(), (folder) => succeed(minires(["format"], folder)));
// With no packages, on the embedded library.
await inFolder(programs, (folder) => succeed(minires(["build", "--source-map", "--declarations"], folder)));
