// How fast the two compilers' JavaScript runs in Node, on the workloads in `programs/`.
//
//     node benches/emitted.mjs [TEXT...]   the programs whose name holds a TEXT
import assert from "node:assert/strict";
import { fileURLToPath } from "node:url";
import { executeOfficial } from "../tests/support/compilers.mjs";
import { readFiles } from "../tests/support/files.mjs";
import { runInNode } from "../tests/support/node.mjs";
import { SUFFIX, inFolderWithPackages, projectOf } from "../tests/support/project.mjs";
import { installPackages, isChosen, medians, milliseconds, printHeadings, printRow, releaseMinires, succeed } from "./timing.mjs";

const ROUNDS = 7;

await installPackages();
const minires = await releaseMinires();
const programs = readFiles(fileURLToPath(new URL("programs", import.meta.url)), isChosen);

/** @param {string[]} folders The official compiler's copy of the programs, and that of minires. */
async function measure(folders) {
  await succeed(executeOfficial("rescript", ["build"], folders[0]));
  await succeed(minires(["build"], folders[1]));
  printHeadings("Program", "Official (ms)", "minires (ms)", "minires over official");
  for (const name of Object.keys(programs).map((file) => file.replace(/\.res$/, ""))) {
    const run = (/** @type {string} */ folder) => succeed(runInNode(folder, `src/${name}${SUFFIX}`));
    assert.equal((await run(folders[1])).stdout, (await run(folders[0])).stdout, `${name} prints different things`);
    const [official, own] = await medians(ROUNDS, folders.map((folder) => () => milliseconds(() => run(folder))));
    printRow(name, official.toFixed(0), own.toFixed(0), (own / official).toFixed(2));
  }
}

const files = projectOf(programs);
await inFolderWithPackages(files, (first) => inFolderWithPackages(files, (second) => measure([first, second])));
