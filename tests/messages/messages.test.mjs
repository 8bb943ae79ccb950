// Everyday mistakes. Each `// error: PATTERN` asks for one error that starts on its line, and there may be no other.
import assert from "node:assert/strict";
import { test } from "node:test";
import { readFiles } from "../support/files.mjs";
import { applyFixes, diagnose } from "./diagnose.mjs";

const cases = Object.entries(readFiles(import.meta.dirname)).filter(([name]) => name.endsWith(".res"));
const isError = ({ severity }) => severity === "error";
const errors = (await diagnose(cases.map(([, source]) => source))).map((all) => all.filter(isError));
const fixed = cases.map(([, source], index) => applyFixes(source, errors[index]));
const remaining = (await diagnose(fixed)).map((all) => all.filter(isError));
const words = ({ message, notes = [], help }) => [message, ...notes, help].join("\n");

cases.forEach(([name, source], index) =>
  test(name, () => {
    const wanted = source.split("\n").flatMap((row, line) => row.split("// error:").slice(1).map((pattern) => ({ line: line + 1, pattern })));
    const shown = errors[index].map(words).join("\n\n");
    assert.deepEqual(errors[index].map(({ line }) => line), wanted.map(({ line }) => line), shown);
    wanted.forEach(({ pattern }, own) => assert.match(words(errors[index][own]), new RegExp(pattern.trim(), "is")));
    if (name.startsWith("react/")) assert.doesNotMatch(shown, /\bprops<|domProps|someElement|React\.jsx/);
    if (errors[index].every(({ fixes }) => fixes?.length > 0) && name.startsWith("react/")) {
      assert.deepEqual(remaining[index].map(words), [], fixed[index]);
    }
  }),
);
