// Build times of minires and the official compiler, on the same projects and the same npm library.
// If `integrations/release` has built the tuned binary, that is measured too.
//
//     node benches/compare.mjs [TEXT...]   the scenarios whose name holds a TEXT
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { executeOfficial } from "../tests/support/compilers.mjs";
import { REPOSITORY, isReScript } from "../tests/support/files.mjs";
import { runInNode } from "../tests/support/node.mjs";
import { libraryAsProject } from "../tests/support/official-library.mjs";
import { execute } from "../tests/support/process.mjs";
import { SUFFIX, inFolderWithPackages, projectOf } from "../tests/support/project.mjs";
import { benchmarkProject, editBody, removeOutputs } from "./project.mjs";
import { installPackages, isChosen, medians, milliseconds, printHeadings, printRow, releaseMinires, succeed } from "./timing.mjs";

/** @import { Finished } from "../tests/support/process.mjs" */

/**
 * As after `npm ci`, when minires has never seen the library.
 * @param {string} folder
 */
function removeOutputsAndLibraryCache(folder) {
  removeOutputs(folder);
  fs.rmSync(path.join(folder, "node_modules/.cache"), { recursive: true, force: true });
}

const oneLine = () => projectOf({ "Main.res": `Console.log(["a", "b"]->Array.findMap(text => Int.fromString(text)))\n` });

const SCENARIOS = [
  { name: "first ever, one line", project: oneLine, prepare: removeOutputsAndLibraryCache, rounds: 9 },
  { name: "cold, one line", project: oneLine, prepare: removeOutputs, rounds: 9 },
  { name: "cold, Belt and Stdlib", project: libraryAsProject, prepare: removeOutputs, rounds: 5 },
  { name: "cold, 100 modules", project: () => benchmarkProject(100), prepare: removeOutputs, rounds: 5 },
  { name: "cold, 1,000 modules", project: () => benchmarkProject(1000), prepare: removeOutputs, rounds: 3 },
  { name: "body edit, 1,000 modules", project: () => benchmarkProject(1000), prepare: editBody, rounds: 5 },
  { name: "no change, 1,000 modules", project: () => benchmarkProject(1000), prepare() {}, rounds: 5 },
];

await installPackages();
const plain = await releaseMinires();
const TUNED = path.join(REPOSITORY, "target/dist/minires");

/** @type {Record<string, (folder: string) => Promise<Finished>>} */
const BUILDS = {
  Official: (folder) => executeOfficial("rescript", ["build"], folder),
  Plain: (folder) => plain(["build"], folder),
  ...(fs.existsSync(TUNED) && { Tuned: (cwd) => execute(TUNED, ["build"], { cwd }) }),
};
const builds = Object.values(BUILDS);

/**
 * @param {(typeof SCENARIOS)[number]} scenario
 * @param {string[]} folders A copy of the project for each of the builds. Those that are missing are made.
 * @returns {Promise<number[]>}
 */
async function measure(scenario, folders = []) {
  const { project, prepare, rounds } = scenario;
  if (folders.length < builds.length) return inFolderWithPackages(project(), (folder) => measure(scenario, [...folders, folder]));
  for (const [side, folder] of folders.entries()) await succeed(builds[side](folder));
  const timeBuilds = folders.map((folder, side) => () => {
    prepare(folder);
    return milliseconds(() => succeed(builds[side](folder)));
  });
  const times = await medians(rounds, timeBuilds);
  const [official, ...others] = await Promise.all(folders.map((folder) => runInNode(folder, `src/Main${SUFFIX}`)));
  for (const own of others) assert.equal(own.stdout, official.stdout, "the builds print different things");
  return times;
}

printHeadings("Scenario", "Lines", "Official (ms)", ...Object.keys(BUILDS).slice(1).flatMap((name) => [`${name} (ms)`, "Ratio"]));
for (const scenario of SCENARIOS.filter(({ name }) => isChosen(name))) {
  const files = scenario.project();
  const lines = Object.keys(files).filter(isReScript).flatMap((file) => files[file].split("\n")).length;
  const [official, ...others] = await measure(scenario);
  printRow(scenario.name, lines, official.toFixed(0), ...others.flatMap((own) => [own.toFixed(1), (official / own).toFixed(1)]));
}
