// How long an editor waits for `minires lsp` in the project of 1,000 modules, and the server's memory (on Linux).
//
//     node benches/server.mjs
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { withEditor } from "../tests/support/editor.mjs";
import { inFolderWithPackages } from "../tests/support/project.mjs";
import { benchmarkProject } from "./project.mjs";
import { RELEASE_BINARY, installPackages, medians, milliseconds, printHeadings, printRow, releaseMinires, succeed } from "./timing.mjs";

/** @import { Editor } from "../tests/support/editor.mjs" */

const [CORE, LAST] = ["src/Core.res", "src/group49/Feature999.res"];
const files = benchmarkProject(1000);

await installPackages();
const minires = await releaseMinires();

/**
 * @template Result
 * @param {string} folder
 * @param {(editor: Editor) => Promise<Result>} task
 */
const editing = (folder, task) => withEditor(folder, { binary: RELEASE_BINARY }, task);

const coldBuild = () => inFolderWithPackages(files, (folder) => milliseconds(() => succeed(minires(["build"], folder))));

/** From starting the server to a hover in the module that has the most dependencies. */
const firstAnswer = (/** @type {string} */ folder) => () =>
  milliseconds(() =>
    editing(folder, async (editor) => {
      editor.open(LAST);
      assert.match((await editor.ask("hover", LAST, "let |inherited")).contents.value, /array<int>/);
    }),
  );

/**
 * Each round has a new text, so that no answer can be kept.
 * @type {Record<string, (editor: Editor, round: number) => Promise<unknown>>}
 */
const AFTER_AN_EDIT = {
  async "an error"(editor, round) {
    editor.change(LAST, `${files[LAST]}let probe${round}: int = ""\n`);
    assert.equal((await editor.diagnostics(LAST)).length, 1);
  },
  async completion(editor, round) {
    editor.change(LAST, `${files[LAST]}let probe${round} = Core.`);
    assert.ok((await editor.ask("completion", LAST, `probe${round} = Core.|`)).items.length > 0);
  },
  async "references in every module"(editor, round) {
    editor.change(LAST, `${files[LAST]}let probe${round} = 1\n`);
    const context = { includeDeclaration: true };
    assert.ok((await editor.ask("references", LAST, "Core.|", { context })).length >= 1000);
  },
};

printHeadings("Wait", "Median (ms)");
await inFolderWithPackages(files, async (folder) => {
  const [built, answered] = await medians(5, [coldBuild, firstAnswer(folder)]);
  printRow("a cold build, for comparison", built.toFixed(0));
  printRow("the first answer", answered.toFixed(0));

  await editing(folder, async (editor) => {
    editor.open(LAST);
    let round = 0;
    for (const [name, ask] of Object.entries(AFTER_AN_EDIT)) {
      const [time] = await medians(21, [() => milliseconds(() => ask(editor, round++))]);
      printRow(`${name}, after an edit`, time.toFixed(1));
    }
    // A new member changes what every module sees, so the whole project is checked again in idle time.
    editor.open(CORE);
    const hoverWhileBusy = async () => {
      editor.change(CORE, `${files[CORE]}let probe${round++} = 1\n`);
      await new Promise((resolve) => setTimeout(resolve, 100));
      return milliseconds(() => editor.ask("hover", CORE, "let |probe"));
    };
    printRow("a hover while all modules are checked again", (await medians(21, [hoverWhileBusy]))[0].toFixed(1));
    assert.ok(!fs.existsSync(path.join(folder, "lib")));
    console.log(`\nMost memory in use: ${editor.memory("VmHWM").toFixed(0)} MB`);
  });
});
