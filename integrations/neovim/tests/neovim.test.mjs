// Headless Neovim, set up with the lines that the documentation gives.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { MINIRES } from "../../../tests/support/compilers.mjs";
import { REPOSITORY, readFiles } from "../../../tests/support/files.mjs";
import { execute } from "../../../tests/support/process.mjs";
import { inFolder, projectOf } from "../../../tests/support/project.mjs";

const HERE = path.join(REPOSITORY, "integrations/neovim");
const [, INIT] = /```lua\n([^]*?)```/.exec(fs.readFileSync(path.join(REPOSITORY, "docs/editors.md"), "utf8"));

const project = projectOf({
  "Cart.res": "/** What it all costs. */\nlet total = prices => prices->Array.reduce(0, (sum, price) => sum + price)\n",
  "Main.res": 'let bill = ("🧾", Cart.totl([1, 2]))\n',
});

test("Neovim fixes, navigates, renames, completes and formats", () =>
  inFolder({ "init.lua": INIT }, (home) =>
    inFolder(project, async (folder) => {
      fs.symlinkSync(MINIRES, path.join(home, "minires"));
      const own = ["CONFIG", "DATA", "STATE", "CACHE"].map((kind) => [`XDG_${kind}_HOME`, path.join(home, kind)]);
      const env = { ...Object.fromEntries(own), PATH: `${home}${path.delimiter}${process.env.PATH}` };
      const args = ["--headless", "-n", "-u", path.join(home, "init.lua"), "-l", path.join(HERE, "tests/session.lua")];
      const { status, stderr } = await execute(path.join(HERE, ".tools/bin/nvim"), args, { cwd: folder, env });
      assert.equal(status, 0, stderr);
      assert.deepEqual(readFiles(folder), {
        ...project,
        "src/Cart.res": project["src/Cart.res"].replace("total", "cost"),
        "src/Main.res": 'let bill = ("🧾", Cart.cost([1, 2]))\nlet more = Cart.cost\n',
      });
    }),
  ));
