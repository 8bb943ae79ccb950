// Build times of minires and the official compiler, on the same projects and the same npm library.
//
//     node benches/compare.mjs [TEXT...]   the scenarios whose name holds a TEXT
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { executeOfficial } from "../tests/support/compilers.mjs";
import { isReScript } from "../tests/support/files.mjs";
import { runInNode } from "../tests/support/node.mjs";
import { libraryAsProject } from "../tests/support/official-library.mjs";
import { SUFFIX, inFolderWithPackages, projectOf } from "../tests/support/project.mjs";
import { benchmarkProject, editBody, removeOutputs } from "./project.mjs";
import { installPackages, isChosen, medians, milliseconds, printHeadings, printRow, releaseMinires, succeed } from "./timing.mjs";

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
const minires = await releaseMinires();

/**
 * @param {(typeof SCENARIOS)[number]} scenario
 * @param {string[]} folders The official compiler's copy of the project, and that of minires.
 */
async function measure({ prepare, rounds }, folders) {
  const builds = [() => executeOfficial("rescript", ["build"], folders[0]), () => minires(["build"], folders[1])];
  for (const build of builds) await succeed(build());
  const timeBuild = (/** @type {number} */ side) => () => {
    prepare(folders[side]);
    return milliseconds(() => succeed(builds[side]()));
  };
  const times = await medians(rounds, [timeBuild(0), timeBuild(1)]);
  const [official, own] = await Promise.all(folders.map((folder) => runInNode(folder, `src/Main${SUFFIX}`)));
  assert.equal(own.stdout, official.stdout, "the two builds print different things");
  return times;
}

printHeadings("Scenario", "Lines", "Official (ms)", "minires (ms)", "Ratio");
for (const scenario of SCENARIOS.filter(({ name }) => isChosen(name))) {
  const files = scenario.project();
  const lines = Object.keys(files).filter(isReScript).flatMap((file) => files[file].split("\n")).length;
  const [official, own] = await inFolderWithPackages(files, (first) =>
    inFolderWithPackages(files, (second) => measure(scenario, [first, second])),
  );
  printRow(scenario.name, lines, official.toFixed(0), own.toFixed(1), (official / own).toFixed(1));
}
