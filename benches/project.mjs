// The benchmark project: any number of copies of `project/Feature.res`, each using two earlier ones.
//
//     node benches/project.mjs MODULES FOLDER   writes it, for criterion or a profiler
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { listFiles, readFiles, writeFiles } from "../tests/support/files.mjs";
import { SUFFIX, projectOf } from "../tests/support/project.mjs";

const TEMPLATES = readFiles(fileURLToPath(new URL("project", import.meta.url)));

/** @param {number} modules */
export function benchmarkProject(modules) {
  /** @type {Record<string, string>} */
  const sources = { "Core.res": TEMPLATES["Core.res"] };
  for (let index = 0; index < modules; index++) {
    const earlier = [index - 20, index >> 1].filter((other) => other >= 0 && other < index);
    const file = `group${Math.floor(index / 20)}/Feature${index}.res`;
    const inherited = [index, ...earlier.map((other) => `Feature${other}.checksum`)];
    sources[file] = `let inherited = [${inherited.join(", ")}]\n${TEMPLATES["Feature.res"]}`;
    if (index % 4 === 0) sources[`${file}i`] = INTERFACE;
  }
  return projectOf({ ...sources, "Main.res": `Console.log(Feature${modules - 1}.checksum)\n` });
}

const INTERFACE = `type ticket
let load: (int => promise<option<ticket>>, array<int>) => promise<array<ticket>>
let checksum: int
`;

/**
 * Changes a number in a function of the module that all others use.
 * @param {string} folder
 */
export function editBody(folder) {
  const file = path.join(folder, "src/Core.res");
  fs.writeFileSync(file, fs.readFileSync(file, "utf8").replace(/(?<=contents \* )\d+/, (factor) => `${Number(factor) + 2}`));
}

/** @param {string} folder */
export function removeOutputs(folder) {
  fs.rmSync(path.join(folder, "lib"), { recursive: true, force: true });
  for (const file of listFiles(folder).filter((file) => file.endsWith(SUFFIX))) fs.rmSync(path.join(folder, file));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [modules, folder] = process.argv.slice(2);
  writeFiles(folder, benchmarkProject(Number(modules)));
}
