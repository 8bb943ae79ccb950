// A folder's contents as a plain object, so that tests can write projects as literals.
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

/** @typedef {Record<string, string>} Files Text by relative path. */

export const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url));
export const NODE_MODULES = path.join(REPOSITORY, "tests/node_modules");

/**
 * The relative paths of the files below `folder`, sorted. Leaves out `node_modules`.
 * @param {string} folder
 * @returns {string[]}
 */
export function listFiles(folder) {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== "node_modules")
    .flatMap((entry) =>
      entry.isDirectory() ? listFiles(path.join(folder, entry.name)).map((file) => `${entry.name}/${file}`) : entry.name,
    )
    .sort();
}

/**
 * @param {string} folder
 * @param {(file: string) => boolean} [wanted]
 * @returns {Files}
 */
export function readFiles(folder, wanted = () => true) {
  const files = listFiles(folder).filter(wanted);
  return Object.fromEntries(files.map((file) => [file, fs.readFileSync(path.join(folder, file), "utf8")]));
}

/**
 * @param {string} folder
 * @param {Record<string, string | Uint8Array>} files
 */
export function writeFiles(folder, files) {
  for (const [file, contents] of Object.entries(files)) {
    const target = path.join(folder, file);
    fs.mkdirSync(path.dirname(target), { recursive: true });
    fs.writeFileSync(target, contents);
  }
}

/** @param {string} file */
export const isReScript = (file) => /\.resi?$/.test(file);
