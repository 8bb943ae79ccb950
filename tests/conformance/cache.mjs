// Third-party code is never committed, so the official compiler's results for it are made on the first
// run and kept among the installed packages.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { NODE_MODULES, writeFiles } from "../support/files.mjs";

const FOLDER = path.join(NODE_MODULES, ".cache/official");
const PINS = fs.readFileSync(path.join(NODE_MODULES, "../package.json"), "utf8");

/**
 * @template Value
 * @param {unknown} input All that the value depends on, besides the pinned packages.
 * @param {() => Promise<Value>} compute
 * @returns {Promise<Value>}
 */
export async function cached(input, compute) {
  const name = createHash("sha256").update(JSON.stringify([PINS, input])).digest("hex");
  const file = path.join(FOLDER, name);
  if (!fs.existsSync(file)) {
    writeFiles(FOLDER, { [`${name}.${process.pid}`]: JSON.stringify(await compute()) });
    fs.renameSync(`${file}.${process.pid}`, file);
  }
  return JSON.parse(fs.readFileSync(file, "utf8"));
}
