// Prints where minires disagrees with the official compiler, then the conformance table.
//
//     node tests/conformance/table.mjs                 every suite
//     node tests/conformance/table.mjs SUITE           one suite
//     node tests/conformance/table.mjs cases TEXT...   the cases whose name holds a TEXT
import { SUITES } from "./suites.mjs";

/** @import { Result } from "./compare.mjs" */

/**
 * The code without its blank lines and whole-line comments.
 * @param {string} javascript
 */
const codeOf = (javascript) => javascript.replace(/^(\s*|\/\/.*|\/\*.*\*\/)(\n|$)/gm, "");

/**
 * Import lines are left out, since their length depends on where the library is.
 * @param {string[]} modules
 */
const sizeOf = (modules) => modules.join("").replace(/^import .*|\s/gm, "").length;

/**
 * @param {string} suite
 * @param {Result[]} results
 */
function row(suite, results) {
  const emitted = results.flatMap(({ emitted = [] }) => emitted).filter(({ official }) => codeOf(official));
  const official = emitted.map(({ official }) => codeOf(official));
  const minires = emitted.map(({ minires }) => codeOf(minires));
  const cells = [
    suite,
    `${results.filter(({ fault }) => !fault).length} of ${results.length}`,
    results.filter(({ reason }) => reason).length,
    `${official.filter((code, index) => code === minires[index]).length} of ${emitted.length}`,
    emitted.length > 0 ? (sizeOf(minires) / sizeOf(official)).toFixed(2) : "",
  ];
  return `| ${cells.join(" | ")} |`;
}

const [chosen, ...filters] = process.argv.slice(2);
if (chosen && !(chosen in SUITES)) throw new Error(`the suites are ${Object.keys(SUITES).join(", ")}`);

const rows = ["| Suite | Pass | Known differences | Same text | Size |", "| --- | --- | --- | --- | --- |"];
for (const suite of chosen ? [chosen] : Object.keys(SUITES)) {
  const results = await SUITES[suite](filters);
  for (const { name, fault } of results.filter(({ fault }) => fault)) {
    console.log(`FAIL ${suite} ${name}: ${fault}`);
    process.exitCode = 1;
  }
  rows.push(row(suite, results));
}
console.log(rows.join("\n"));
