// Large and deep input builds, or is refused in good order. `benches/scaling.mjs` measures how long it takes.
import assert from "node:assert/strict";
import { test } from "node:test";
import { MINIRES, buildWithMinires, describeFailure, endedInOrder } from "../support/compilers.mjs";
import { runInNode } from "../support/node.mjs";
import { execute } from "../support/process.mjs";
import { SUFFIX, inFolder, projectOf } from "../support/project.mjs";
import { DEEP, LARGE, REFUSED } from "./large-inputs.mjs";

for (const [name, { size, source }] of Object.entries({ ...LARGE, ...DEEP })) {
  test(`builds ${name}: ${size}`, () =>
    inFolder(projectOf({ "Main.res": source(size) }), async (folder) => {
      const build = await buildWithMinires(folder, ["--source-map", "--declarations"]);
      assert.equal(build.status, 0, describeFailure(build));
      const { stdout, stderr } = await runInNode(folder, `src/Main${SUFFIX}`);
      assert.equal(stdout, `${size}\n`, stderr.slice(-500));
    }));
}

for (const [name, source] of Object.entries(REFUSED)) {
  test(`refuses ${name}`, () =>
    inFolder(projectOf({ "Main.res": source, "Other.res": "Console.log(1)" }), async (folder) => {
      const build = await buildWithMinires(folder);
      assert.ok(endedInOrder(build), describeFailure(build));
      assert.ok(build.diagnostics.some(({ severity, file, line }) => severity === "error" && file === "src/Main.res" && line));
      assert.equal((await runInNode(folder, `src/Other${SUFFIX}`)).stdout, "1\n");

      const { status, stderr } = await execute(MINIRES, ["check"], { cwd: folder });
      assert.equal(status, 1);
      assert.ok(stderr.split("\n").every(({ length }) => length < 2000), "a message shows a long line or type whole");
    }));
}
