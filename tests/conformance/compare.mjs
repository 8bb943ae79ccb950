// What it means for minires to agree with the official compiler. Each check gives the fault, or nothing.

/**
 * @import { Diagnostic } from "../support/compilers.mjs"
 * @import { Files } from "../support/files.mjs"
 * @import { Run } from "./outcome.mjs"
 *
 * @typedef {{official: string, minires: string}} Emitted One module from both compilers.
 * @typedef {{name: string, fault?: string, reason?: string, emitted?: Emitted[], codes?: string}} Result
 *   `reason` says why the official compiler is wrong on this case, and `codes` with which errors minires rightly rejects it.
 */

/**
 * minires must report an error on the lines of the official one. It may report more.
 * @param {Diagnostic | undefined} official
 * @param {Diagnostic[]} errors
 */
export function rejectionFault(official, errors) {
  const place = official ? ` at ${official.file}:${official.line ?? ""}` : "";
  if (errors.length === 0) return `accepted, expected an error${place}`;
  // The official compiler blames some errors, such as a cycle, on no line.
  if (!official?.line) return undefined;
  const { line: first, endLine: last = first } = official;
  const overlaps = errors.some(({ file, line = 0, endLine = 0 }) => file === official.file && line <= last && endLine >= first);
  return overlaps ? undefined : `error at ${errors[0].file}:${errors[0].line} (${errors[0].message}), expected${place}`;
}

/**
 * The codes of the errors, each once, as in `E101 E305`.
 * @param {Diagnostic[]} errors
 */
export const codesOf = (errors) => [...new Set(errors.map(({ code }) => code))].sort().join(" ");

/**
 * A case must go on failing for the reason that it was written for, and not for a new one on the same line.
 * @param {string | undefined} recorded
 * @param {Diagnostic[]} errors
 */
export function codeFault(recorded, errors) {
  if (recorded === codesOf(errors)) return undefined;
  const remedy = "if that is right, run `node tests/conformance/record.mjs --codes`";
  return `errors ${codesOf(errors)}, recorded ${recorded ?? "none"}: ${remedy}`;
}

/**
 * The numbered warnings must be the same, on the same lines.
 * @param {Diagnostic[]} official
 * @param {Diagnostic[]} minires
 * @param {boolean} embedded The embedded library marks fewer members as deprecated, so warning 3 may be missing.
 */
export function warningFault(official, minires, embedded) {
  const isRequired = (/** @type {string} */ place) => !(embedded && place.startsWith("3 at "));
  const [expected, found] = [official, minires].map((diagnostics) => {
    const places = diagnostics.filter(({ number }) => number).map(({ number, file, line }) => `${number} at ${file}:${line}`);
    return new Set(places);
  });
  const faults = [
    ...[...expected].filter((place) => isRequired(place) && !found.has(place)).map((place) => `no warning ${place}`),
    ...[...found].filter((place) => !expected.has(place)).map((place) => `extra warning ${place}`),
  ];
  return faults.join(", ") || undefined;
}

/**
 * Each official file must be written, with the same exports.
 * @param {Files} official
 * @param {Files} minires
 */
export function exportFault(official, minires) {
  for (const [file, text] of Object.entries(official)) {
    if (!(file in minires)) return `${file} was not written`;
    const [expected, found] = [text, minires[file]].map(exportedNames);
    if (expected !== found) return `${file} exports [${found}], expected [${expected}]`;
  }
  return undefined;
}

/**
 * The same files must be written, with the same exports.
 * @param {Files} official
 * @param {Files} minires
 */
export function fileFault(official, minires) {
  const extra = Object.keys(minires).find((file) => !(file in official));
  return extra ? `${extra} was written, and the official compiler has no such file` : exportFault(official, minires);
}

/** @param {string} javascript */
function exportedNames(javascript) {
  const assigned = javascript.match(/(?<=^exports\.)[\w$]+/gm) ?? [];
  const listed = javascript.match(/(?<=^export \{)[^}]*/m)?.[0].match(/[\w$]+(?=\s*(,|$))/g) ?? [];
  return [...assigned, ...listed].sort().join(" ");
}

/**
 * @param {Run | undefined} official
 * @param {Run | undefined} minires
 */
export function runFault(official, minires) {
  if (!official) return undefined;
  if (minires?.status === official.status) return outputFault(official.stdout, minires.stdout);
  const cause = minires?.stderr?.match(/^.*(Error\b|RE_EXN_ID).*$/m)?.[0].slice(0, 200) ?? "";
  return `Node ended with ${minires?.status}, expected ${official.status} ${cause}`;
}

/**
 * @param {string} official
 * @param {string} minires
 */
export function outputFault(official, minires) {
  if (official === minires) return undefined;
  const [expected, found] = [official.split("\n"), minires.split("\n")];
  let line = 0;
  while (expected[line] === found[line]) line += 1;
  return `output line ${line + 1} is ${JSON.stringify(found[line])}, expected ${JSON.stringify(expected[line])}`;
}

/**
 * @param {Files} official
 * @param {Files} minires
 * @returns {Emitted[]}
 */
export const pairModules = (official, minires) =>
  Object.keys(official)
    .filter((file) => file in minires)
    .map((file) => ({ official: official[file], minires: minires[file] }));
