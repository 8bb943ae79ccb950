// Builds many small programs at once, as the modules of one React project.
import { buildWithMinires } from "../support/compilers.mjs";
import { inFolderWithPackages, projectOf } from "../support/project.mjs";

/**
 * @typedef {{ line: number, column: number, endLine: number, endColumn: number, text: string }} Edit
 * @typedef {{ fixes?: { edits: Edit[] }[] }} Fixable
 */

/**
 * The diagnostics of each source.
 * @param {string[]} sources
 */
export async function diagnose(sources) {
  const files = Object.fromEntries(sources.map((source, index) => [`Case${index}.res`, source]));
  const project = projectOf(files, { dependencies: ["@rescript/react"], jsx: { version: 4 } });
  const { diagnostics } = await inFolderWithPackages(project, (folder) => buildWithMinires(folder));
  return Object.keys(files).map((name) => diagnostics.filter(({ file }) => file === `src/${name}`));
}

/**
 * The source with the first fix of each diagnostic.
 * @param {string} source
 * @param {Fixable[]} diagnostics
 */
export function applyFixes(source, diagnostics) {
  const offset = (/** @type {number} */ line, /** @type {number} */ column) =>
    source.split("\n", line - 1).reduce((sum, row) => sum + row.length + 1, column - 1);
  const apply = (/** @type {string} */ text, /** @type {Edit} */ edit) =>
    text.slice(0, offset(edit.line, edit.column)) + edit.text + text.slice(offset(edit.endLine, edit.endColumn));
  return diagnostics.flatMap(({ fixes }) => fixes?.[0]?.edits ?? []).reduceRight(apply, source);
}
