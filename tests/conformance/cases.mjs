// Finds the cases under `cases/GROUP/`. A case is one of
//   - a lone `.res` file: `core/arrays.res` is built as the module `Core_arrays`;
//   - a folder of sources with a `Main.res`;
//   - a whole project, with its `rescript.json`.
import fs from "node:fs";
import path from "node:path";
import { REPOSITORY, isReScript, readFiles } from "../support/files.mjs";
import { projectOf } from "../support/project.mjs";

/**
 * @import { Files } from "../support/files.mjs"
 *
 * @typedef {object} Case
 * @property {string} name Such as `core/arrays`.
 * @property {Files} files The whole project.
 * @property {string} main The module to run, as its file is named.
 * @property {boolean} lone
 * @property {boolean} needsPackages
 */

export const CASES = path.join(REPOSITORY, "tests/conformance/cases");

/**
 * @param {string[]} [filters] Keeps the cases whose name holds one of these.
 * @returns {Case[]}
 */
export function findCases(filters = []) {
  return fs
    .readdirSync(CASES)
    .flatMap((group) => fs.readdirSync(path.join(CASES, group)).map((entry) => `${group}/${entry}`))
    .filter((entry) => !/\.(official|expected|codes)$/.test(entry))
    .filter((entry) => filters.length === 0 || filters.some((filter) => entry.includes(filter)))
    .sort()
    .map(readCase);
}

/**
 * @param {string} entry
 * @returns {Case}
 */
function readCase(entry) {
  const name = entry.replace(/\.res$/, "");
  const lone = name !== entry;
  const main = lone ? name.replace("/", "_") : "Main";
  const location = path.join(CASES, entry);
  const given = lone ? { [`${main}.res`]: fs.readFileSync(location, "utf8") } : readFiles(location);
  const usesReact = Object.entries(given).some(([file, text]) => isReScript(file) && /\bReact|@react\./.test(text));
  const files =
    "rescript.json" in given ? given : projectOf(given, usesReact ? { dependencies: ["@rescript/react"] } : {});
  return { name, files, main, lone, needsPackages: files["rescript.json"].includes("dependencies") };
}
