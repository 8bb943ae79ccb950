// minires and the official compiler in one folder.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { MINIRES, executeOfficial } from "../support/compilers.mjs";
import { runInNode } from "../support/node.mjs";
import { execute } from "../support/process.mjs";
import { SUFFIX, inFolderWithPackages } from "../support/project.mjs";

const MAIN = `src/Main${SUFFIX}`;

/** Gives `task` the starter project, and the steps that it can take there. */
function inStarter(task) {
  return inFolderWithPackages({}, async (folder) => {
    const succeed = ({ status, stdout, stderr }) => assert.equal(status, 0, stdout + stderr);
    const steps = {
      minires: async (...args) => succeed(await execute(MINIRES, args, { cwd: folder })),
      official: async (...args) => succeed(await executeOfficial("rescript", args, folder)),
      write: (file, text) => fs.writeFileSync(path.join(folder, file), text),
      has: (file) => fs.existsSync(path.join(folder, file)),
      prints: async (text) => assert.equal((await runInNode(folder, MAIN)).stdout, `${text}\n`),
    };
    await steps.minires("init", ".");
    await task(steps);
  });
}

test("the official compiler builds the starter project", () =>
  inStarter(async ({ official, prints }) => {
    await official("build");
    await prints("Hello, world!");
  }));

test("each compiler sees the edits that the other has built", () =>
  inStarter(async ({ minires, official, write, prints }) => {
    for (const [turn, compiler] of [official, minires, official, minires].entries()) {
      write("src/Greeting.res", `type t = ${turn % 2 ? "@as(1)" : ""} World\nlet make = (who: t) => who == World ? ${turn} : -1`);
      await compiler("build");
      await prints(turn);
    }
    await official("build");
    await prints(3);
  }));

test("each compiler builds again after the other has cleaned", () =>
  inStarter(async ({ minires, official, has, prints }) => {
    await official("build");
    await minires("clean");
    assert.ok(has(MAIN), "minires removed an output that it did not write");
    for (const [cleaner, builder] of [
      [minires, official],
      [official, minires],
    ]) {
      await minires("build");
      await cleaner("clean");
      assert.ok(!has(MAIN));
      await builder("build");
      await prints("Hello, world!");
    }
  }));
