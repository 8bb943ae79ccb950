// What the benchmarks share: the release binary, a stopwatch, and a Markdown table.
import path from "node:path";
import { REPOSITORY } from "../tests/support/files.mjs";
import { execute } from "../tests/support/process.mjs";

/** @import { Finished } from "../tests/support/process.mjs" */

export const RELEASE_BINARY = path.resolve(process.env.MINIRES ?? path.join(REPOSITORY, "target/release/minires"));

/** Builds minires for release, unless `$MINIRES` names a binary. Gives a function that starts it. */
export async function releaseMinires() {
  if (!process.env.MINIRES) await succeed(execute("cargo", ["build", "--release"], { cwd: REPOSITORY }));
  return (/** @type {string[]} */ args, /** @type {string} */ cwd) => execute(RELEASE_BINARY, args, { cwd });
}

export const installPackages = () => succeed(execute(path.join(REPOSITORY, "tests/install"), []));

/** @param {Promise<Finished>} running */
export async function succeed(running) {
  const finished = await running;
  if (finished.status !== 0) throw new Error(`exit status ${finished.status}\n${finished.stdout}${finished.stderr}`);
  return finished;
}

/** @param {() => Promise<unknown>} action */
export async function milliseconds(action) {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

/**
 * Takes each measurement `rounds` times, in turn, so that a slow spell of the machine hits them all.
 * @param {number} rounds
 * @param {(() => Promise<number>)[]} measurements
 */
export async function medians(rounds, measurements) {
  /** @type {number[][]} */
  const samples = measurements.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, measure] of measurements.entries()) samples[index].push(await measure());
  }
  return samples.map((times) => times.sort((a, b) => a - b)[rounds >> 1]);
}

/** @param {(string | number)[]} cells */
export const printRow = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** @param {string[]} headings */
export function printHeadings(...headings) {
  printRow(...headings);
  printRow(...headings.map(() => "---"));
}

/**
 * Whether the command line names this row, or names none.
 * @param {string} name
 */
export const isChosen = (name) => process.argv.length === 2 || process.argv.slice(2).some((text) => name.includes(text));
