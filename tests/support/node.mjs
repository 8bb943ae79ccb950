// Running emitted JavaScript.
import path from "node:path";
import { fileURLToPath } from "node:url";
import { execute } from "./process.mjs";

const DRIVER = fileURLToPath(new URL("import-each.mjs", import.meta.url));

/**
 * Runs a script in a Node process of its own.
 * @param {string} folder
 * @param {string} script
 * @param {string[]} [flags] For Node.
 */
export const runInNode = (folder, script, flags = []) =>
  execute(process.execPath, [...flags, path.join(folder, script)], { cwd: folder, timeout: 120_000 });

/**
 * Runs many small modules in one Node process, and gives what each printed.
 * A module that throws ends its text with a line that starts with `uncaught`.
 * @param {string} folder
 * @param {string[]} scripts
 * @returns {Promise<string[]>}
 */
export async function runEachInNode(folder, scripts) {
  const { status, stdout, stderr } = await execute(process.execPath, [DRIVER, ...scripts], { cwd: folder });
  if (status !== 0) throw new Error(`Node ended with ${status}:\n${stderr.slice(-2000)}`);
  return JSON.parse(stdout);
}
