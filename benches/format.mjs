// The time of `format --check` in minires and in the official package, on the benchmark project of 1,000 modules.
//
//     node benches/format.mjs
import assert from "node:assert/strict";
import { executeOfficial } from "../tests/support/compilers.mjs";
import { inFolderWithPackages } from "../tests/support/project.mjs";
import { benchmarkProject } from "./project.mjs";
import { installPackages, medians, milliseconds, printHeadings, printRow, releaseMinires, succeed } from "./timing.mjs";

await installPackages();
const minires = await releaseMinires();

/**
 * @param {string} name
 * @param {Record<string, string>} files
 * @param {number} status How a check of these files ends.
 */
const compare = (name, files, status) =>
  inFolderWithPackages(files, async (folder) => {
    if (status === 0) await succeed(minires(["format"], folder));
    const checks = [() => executeOfficial("rescript", ["format", "--check"], folder), () => minires(["format", "--check"], folder)];
    const timed = checks.map((check) => () => milliseconds(async () => assert.equal((await check()).status, status)));
    const [official, own] = await medians(3, timed);
    printRow(name, official.toFixed(0), own.toFixed(0), (official / own).toFixed(1));
  });

const files = benchmarkProject(1000);
const withoutIndentation = Object.fromEntries(Object.entries(files).map(([file, text]) => [file, text.replace(/^ +/gm, "")]));
printHeadings("Sources", "Official (ms)", "minires (ms)", "Ratio");
await compare("formatted", files, 0);
await compare("each to be changed", withoutIndentation, 1);
