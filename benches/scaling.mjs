// How the time to build and to format grows with the large inputs of the size tests. Four times the input should cost about four times.
//
//     node benches/scaling.mjs [TEXT...]   the inputs whose name holds a TEXT
import { DEEP, LARGE, REFUSED } from "../tests/robustness/large-inputs.mjs";
import { inFolder, projectOf } from "../tests/support/project.mjs";
import { isChosen, milliseconds, printHeadings, printRow, releaseMinires } from "./timing.mjs";

const minires = await releaseMinires();

/** @param {string} source */
const buildTime = (source) =>
  inFolder(projectOf({ "Main.res": source }), (folder) => milliseconds(() => minires(["build", "--source-map"], folder)));

/** @param {string} source */
const formatTime = (source) =>
  inFolder({ "Main.res": source }, (folder) => milliseconds(() => minires(["format", "Main.res"], folder)));

for (const [heading, time] of Object.entries({ Built: buildTime, Formatted: formatTime })) {
  printHeadings(heading, "Size", "A quarter of it (ms)", "All of it (ms)", "Ratio");
  for (const [name, { size, source }] of Object.entries({ ...LARGE, ...DEEP }).filter(([name]) => isChosen(name))) {
    const [quarter, whole] = [await time(source(size / 4)), await time(source(size))];
    printRow(name, size, quarter.toFixed(0), whole.toFixed(0), (whole / quarter).toFixed(1));
  }
  console.log();
}

printHeadings("Refused input", "Time (ms)");
for (const [name, source] of Object.entries(REFUSED).filter(([name]) => isChosen(name))) {
  printRow(name, (await buildTime(source)).toFixed(0));
}
