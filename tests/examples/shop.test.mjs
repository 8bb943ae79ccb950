// The example that the README runs.
import assert from "node:assert/strict";
import path from "node:path";
import test from "node:test";
import { buildWithMinires, buildWithOfficial } from "../support/compilers.mjs";
import { REPOSITORY, isReScript, readFiles } from "../support/files.mjs";
import { runInNode } from "../support/node.mjs";
import { inFolder, inFolderWithPackages } from "../support/project.mjs";

const isSource = (file) => file === "rescript.json" || (file.startsWith("src/") && isReScript(file));
const shop = readFiles(path.join(REPOSITORY, "examples/shop"), isSource);

const RECEIPTS = `Order 1
4 x Green tea         €18.00
    3 for 2           -€4.50
1 x Teapot            €24.99
    20% off           -€5.00
2 x Cup               €12.50
Total                 €45.99

Order 2
Cup: 3 wanted, 2 left
`;

for (const [title, inProject, build] of [
  ["minires and no npm package", inFolder, buildWithMinires],
  ["the official compiler", inFolderWithPackages, buildWithOfficial],
]) {
  test(`the shop builds cleanly and prints its receipts with ${title}`, () =>
    inProject(shop, async (folder) => {
      const { status, diagnostics } = await build(folder);
      assert.deepEqual({ status, diagnostics }, { status: 0, diagnostics: [] });
      assert.equal((await runInNode(folder, "src/Main.res.mjs")).stdout, RECEIPTS);
    }));
}
