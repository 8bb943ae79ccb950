// Child processes, and running one task on each core.
import { spawn } from "node:child_process";
import os from "node:os";

/**
 * @typedef {object} Finished
 * @property {number | string} status The exit status, or the signal that ended the process.
 * @property {string} stdout
 * @property {string} stderr
 */

/** Long enough for any test on a busy machine. It ends a hang, and measures nothing. */
const PATIENCE_MS = 600_000;

/**
 * @param {string} command
 * @param {string[]} args
 * @param {{cwd?: string, env?: Record<string, string>, timeout?: number}} [options]
 * @returns {Promise<Finished>}
 */
export function execute(command, args, { cwd, env, timeout = PATIENCE_MS } = {}) {
  // Without NODE_TEST_CONTEXT, a child Node does not take itself for part of the test run.
  const environment = { ...process.env, NODE_TEST_CONTEXT: undefined, NO_COLOR: "1", TZ: "UTC", ...env };
  const child = spawn(command, args, { cwd, env: environment, timeout, stdio: ["ignore", "pipe", "pipe"] });
  const printed = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (printed.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (printed.stderr += text));
  return new Promise((resolve, reject) => {
    child.on("error", reject);
    child.on("close", (status, signal) => resolve({ status: status ?? String(signal), ...printed }));
  });
}

/**
 * `Promise.all(items.map(task))`, with as many tasks under way as there are cores.
 * @template Item, Result
 * @param {Item[]} items
 * @param {(item: Item) => Promise<Result>} task
 * @returns {Promise<Result[]>}
 */
export async function inParallel(items, task) {
  /** @type {Result[]} */
  const results = [];
  const queue = items.entries();
  const work = async () => {
    for (const [index, item] of queue) results[index] = await task(item);
  };
  await Promise.all(Array.from({ length: os.availableParallelism() }, work));
  return results;
}
