// What a compiler makes of a case: its verdict and diagnostics, the JavaScript, and what that prints.
import path from "node:path";
import { readFiles } from "../support/files.mjs";
import { runInNode } from "../support/node.mjs";

/**
 * @import { Diagnostic } from "../support/compilers.mjs"
 * @import { Files } from "../support/files.mjs"
 * @import { Case } from "./cases.mjs"
 *
 * @typedef {{status: number | string, stdout: string, stderr?: string}} Run
 * @typedef {{accepted: boolean, diagnostics: Diagnostic[], modules: Files, run?: Run}} Outcome
 */

/** Under `lib/`, only `lib/js` and `lib/es6` hold a project's own modules. */
const EMITTED = /^(?!lib\/(?!js\/|es6\/)).*\.([cm]?js|jsx)$/;

/**
 * The JavaScript that a build added to `given`.
 * @param {string} folder
 * @param {Files} given
 */
export const emittedModules = (folder, given) => readFiles(folder, (file) => EMITTED.test(file) && !(file in given));

/**
 * @param {string} file
 * @param {string} module
 */
export const belongsTo = (file, module) => path.basename(file).startsWith(`${module}.`);

/**
 * Runs the case's main module, if it has one.
 * @param {string} folder
 * @param {Case} testCase
 * @param {Files} modules
 * @returns {Promise<Run | undefined>}
 */
export async function runMain(folder, { main }, modules) {
  const script = Object.keys(modules).find((file) => belongsTo(file, main));
  return script ? runInNode(folder, script) : undefined;
}
