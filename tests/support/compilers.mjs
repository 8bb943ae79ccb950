// minires and the official compiler, each as a function that builds a folder.
import path from "node:path";
import { stripVTControlCharacters } from "node:util";
import { NODE_MODULES, REPOSITORY } from "./files.mjs";
import { execute, inParallel } from "./process.mjs";
import { SUFFIX } from "./project.mjs";

/**
 * @import { Finished } from "./process.mjs"
 *
 * @typedef {object} Diagnostic
 * @property {string} severity "error" or "warning"
 * @property {string} [code] minires only
 * @property {string} [message] minires only
 * @property {number} [number] The official warning number.
 * @property {string} [file] Relative to the project.
 * @property {number} [line]
 * @property {number} [endLine]
 *
 * @typedef {Finished & {diagnostics: Diagnostic[]}} Build
 * @typedef {(folder: string) => Promise<Build>} Compiler
 */

export const MINIRES = path.resolve(process.env.MINIRES ?? path.join(REPOSITORY, "target/debug/minires"));

const OFFICIAL_BINARIES = path.join(NODE_MODULES, `@rescript/${process.platform}-${process.arch}/bin`);

/**
 * Starts one of the official native programs, `rescript` or `bsc`, without its Node wrapper.
 * @param {string} program
 * @param {string[]} args
 * @param {string} cwd
 */
export function executeOfficial(program, args, cwd) {
  const env = { RESCRIPT_RUNTIME: path.join(NODE_MODULES, "@rescript/runtime") };
  return execute(path.join(OFFICIAL_BINARIES, `${program}.exe`), args, { cwd, env });
}

/**
 * @param {string} folder
 * @param {string[]} [flags]
 * @returns {Promise<Build>}
 */
export async function buildWithMinires(folder, flags = []) {
  const finished = await execute(MINIRES, ["build", "--message-format", "json", ...flags], { cwd: folder });
  const lines = finished.stdout.split("\n").filter(Boolean);
  return { ...finished, diagnostics: lines.map((line) => JSON.parse(line)) };
}

/** A heading, then a place such as `src/Main.res:3:5-9` or `src/Main.res:3:5-4:1`. */
const OFFICIAL_DIAGNOSTIC =
  /^ *(?:Warning number (?<number>\d+)(?<fatal> \(configured as error\))?|We've found a bug for you!|Syntax error!)\s+(?<file>.+?\.resi?)(?::(?<line>\d+)(?::\d+-(?<endLine>\d+):)?)?/gm;

/** @type {Compiler} */
export async function buildWithOfficial(folder) {
  const finished = await executeOfficial("rescript", ["build"], folder);
  const log = stripVTControlCharacters(finished.stdout + finished.stderr);
  const diagnostics = [...log.matchAll(OFFICIAL_DIAGNOSTIC)].map(({ groups = {} }) => ({
    severity: groups.number && !groups.fatal ? "warning" : "error",
    number: Number(groups.number) || undefined,
    file: path.relative(folder, path.resolve(folder, groups.file)),
    line: Number(groups.line) || undefined,
    endLine: Number(groups.endLine ?? groups.line) || undefined,
  }));
  return { ...finished, diagnostics };
}

/**
 * Compiles files under `src/` one by one, since `rescript build` stops at the first that it rejects.
 * @param {string} folder
 * @param {string[]} files
 */
export function compileEachWithOfficial(folder, files) {
  const flags = ["-color", "never", "-w", "-a", "-I", "src", "-bs-package-name", "app", "-bs-package-output", `esmodule:src:${SUFFIX}`];
  return inParallel(files, (file) => executeOfficial("bsc", [...flags, file], folder));
}

/**
 * Whether minires built or refused the sources, as opposed to crashing or catching a panic of its own.
 * @param {Build} build
 */
export const endedInOrder = ({ status, diagnostics }) =>
  (status === 0 || status === 1) && !diagnostics.some(({ message = "" }) => /internal error/i.test(message));

/**
 * A few lines on why a build failed.
 * @param {Build} build
 */
export function describeFailure({ status, diagnostics, stderr }) {
  const errors = diagnostics.filter(({ severity, message }) => severity === "error" && message).slice(0, 3);
  const lines = errors.map(({ file, line, code, message }) => `${file}:${line}: ${code} ${message}`);
  return lines.join("\n") || `exit status ${status}: ${stderr.trim().slice(0, 2000)}`;
}
