// Large and deep input is formatted, or refused in good order. `benches/scaling.mjs` measures how long it takes.
import assert from "node:assert/strict";
import { test } from "node:test";
import { MINIRES } from "../support/compilers.mjs";
import { execute } from "../support/process.mjs";
import { inFolder } from "../support/project.mjs";
import { DEEP, LARGE, REFUSED } from "./large-inputs.mjs";

/** @param {string} source */
const format = (source) => inFolder({ "Main.res": source }, (folder) => execute(MINIRES, ["format", "Main.res"], { cwd: folder }));

// What is only large needs no more stack, so a part of it will do.
const inputs = [
  ...Object.entries(LARGE).map(([name, { size, source }]) => [name, source(size / 4)]),
  ...Object.entries(DEEP).map(([name, { size, source }]) => [name, source(size)]),
];

for (const [name, source] of inputs) {
  test(`formats ${name}`, async () => {
    const { status, stderr } = await format(source);
    assert.equal(status, 0, stderr.slice(0, 500));
  });
}

for (const [name, source] of Object.entries(REFUSED)) {
  test(`formats or refuses ${name}`, async () => {
    const { status, stderr } = await format(source);
    assert.ok((status === 0 || status === 1) && !stderr.includes("E599"), stderr.slice(0, 500));
  });
}
