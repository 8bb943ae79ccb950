// node integrations/playground/bench.mjs FOLDER
// Times the compiler of a built site in Chromium, from an edit leaving the page to the answer arriving there.
import fs from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { printHeadings, printRow } from "../../benches/timing.mjs";
import { readFiles } from "../../tests/support/files.mjs";
import { launchBrowser } from "../support/browser.mjs";
import { serve } from "./site/server.mjs";

/** @import { SourceFile } from "./page/program.ts" */

const EDITS = 200;

/**
 * Runs in the browser.
 * @param {{files: SourceFile[], edits: number}} work
 */
async function measure({ files: [core, feature], edits }) {
  const worker = new Worker("worker.js", { type: "module" });
  /** @returns {Promise<{answer?: import("./page/compiler/answers.ts").Build}>} */
  const reply = () => new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
  await reply();
  const times = [];
  for (let edit = 0; edit <= edits; edit++) {
    const files = [core, { ...feature, text: `let inherited = [${edit}]\n${feature.text}` }];
    const start = performance.now();
    worker.postMessage({ files, question: "build", details: [] });
    const { answer } = await reply();
    times.push(performance.now() - start);
    if (!answer?.outputs["Feature.js"]) throw new Error("the program did not compile");
  }
  return times;
}

const folder = process.argv[2];
const texts = readFiles(path.join(import.meta.dirname, "../../benches/project"));
const files = ["Core.res", "Feature.res"].map((name) => ({ name, text: texts[name] }));
const [server, browser] = await Promise.all([serve(folder, 0), launchBrowser()]);
try {
  const page = await browser.newPage();
  await page.goto(`${server.url}licenses.txt`);
  const [first, ...times] = await page.evaluate(measure, { files, edits: EDITS });
  times.sort((a, b) => a - b);
  const lines = files
    .map(({ text }) => text)
    .join("")
    .split("\n").length;
  printHeadings("Compiling", "Milliseconds");
  printRow(`${lines} lines, the first time`, first.toFixed(1));
  printRow("After an edit, median", times[EDITS / 2].toFixed(1));
  printRow("After an edit, 95th percentile", times[EDITS * 0.95].toFixed(1));
  console.log();
  printHeadings("File", "Gzipped (kB)");
  for (const file of ["compiler.wasm", "main.js"])
    printRow(`\`${file}\``, Math.round(gzipSync(fs.readFileSync(path.join(folder, file))).length / 1000));
} finally {
  await browser.close();
  server.close();
}
