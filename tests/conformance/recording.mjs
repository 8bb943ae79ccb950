// An outcome as a text file of `-- heading --` sections.
//
// `CASE.official` is what the official compiler did. Where that is wrong, `CASE.expected` has a `reason`
// section and the sections that replace the official ones. `CASE.codes` has the codes of the errors with which minires
// rejects the case.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { CASES } from "./cases.mjs";

/**
 * @import { Diagnostic } from "../support/compilers.mjs"
 * @import { Case } from "./cases.mjs"
 * @import { Outcome } from "./outcome.mjs"
 */

/** @param {Case} testCase */
const fingerprint = ({ files }) => createHash("sha256").update(JSON.stringify(files)).digest("hex").slice(0, 12);

/**
 * @param {Case} testCase
 * @param {Outcome} outcome
 */
export function writeRecording(testCase, { accepted, diagnostics, modules, run }) {
  const sections = {
    sources: `${fingerprint(testCase)}\n`,
    verdict: accepted ? "accepted\n" : "rejected\n",
    diagnostics: [...new Set(diagnostics.map(formatDiagnostic))].sort().join(""),
    ...modules,
    ...(run && { output: run.stdout, "exit status": `${run.status}\n` }),
  };
  const text = Object.entries(sections).map(([heading, body]) => `-- ${heading} --\n${body}`);
  fs.writeFileSync(path.join(CASES, `${testCase.name}.official`), text.join(""));
}

/**
 * The outcome that minires must have, or nothing if the case changed since it was recorded.
 * @param {Case} testCase
 * @returns {(Outcome & {reason?: string}) | undefined}
 */
export function readExpectation(testCase) {
  const sections = { ...readSections(`${testCase.name}.official`), ...readSections(`${testCase.name}.expected`) };
  const { sources, reason, verdict, diagnostics, output, "exit status": status = "0", ...modules } = sections;
  if (sources?.trim() !== fingerprint(testCase)) return undefined;
  return {
    reason: reason?.trim(),
    accepted: verdict.trim() === "accepted",
    diagnostics: diagnostics.split("\n").filter(Boolean).map(parseDiagnostic),
    modules,
    run: output === undefined ? undefined : { status: Number(status), stdout: output },
  };
}

/** @param {string} name */
const codesFile = (name) => path.join(CASES, `${name}.codes`);

/** @param {string} name */
export const readCodes = (name) => (fs.existsSync(codesFile(name)) ? fs.readFileSync(codesFile(name), "utf8").trim() : undefined);

/**
 * @param {string} name
 * @param {string} codes
 */
export const writeCodes = (name, codes) => fs.writeFileSync(codesFile(name), `${codes}\n`);

/**
 * @param {string} file
 * @returns {Record<string, string>}
 */
function readSections(file) {
  const location = path.join(CASES, file);
  if (!fs.existsSync(location)) return {};
  const sections = fs.readFileSync(location, "utf8").matchAll(/-- ([^\n]+) --\n(.*?)(?=-- [\w/][^\n]* --\n|$)/gs);
  return Object.fromEntries([...sections].map(([, heading, body]) => [heading, body]));
}

/**
 * For example `warning 8 src/Main.res:6-9`, or `error src/Main.res` where a whole file is blamed.
 * @param {Diagnostic} diagnostic
 */
const formatDiagnostic = ({ severity, number, file, line, endLine }) =>
  `${severity}${number ? ` ${number}` : ""} ${file}${line ? `:${line}-${endLine}` : ""}\n`;

/**
 * @param {string} text
 * @returns {Diagnostic}
 */
function parseDiagnostic(text) {
  const [, severity, number, file, line, endLine] = text.match(/^(\w+)(?: (\d+))? (.+?)(?::(\d+)-(\d+))?$/) ?? [];
  const optional = (/** @type {string} */ digits) => Number(digits) || undefined;
  return { severity, number: optional(number), file, line: optional(line), endLine: optional(endLine) };
}
