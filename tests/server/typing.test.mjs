// Long sessions. `SEED` picks other text to type, and `KEYSTROKES` says how much.
import assert from "node:assert/strict";
import path from "node:path";
import test from "node:test";
import { positionAt } from "../support/editor.mjs";
import { REPOSITORY, isReScript, listFiles, readFiles } from "../support/files.mjs";
import { inFolderWithPackages, projectOf } from "../support/project.mjs";
import { Random } from "../support/random.mjs";
import { WITH_DECLARATION, editing } from "./support.mjs";

const SEED = Number(process.env.SEED ?? 1);
const KEYSTROKES = Number(process.env.KEYSTROKES ?? 300);
const PASSAGE = 60;
const MAIN = "src/Main.res";
const REFUSED = -32803;

/** Every request there is, at one position. Only a rename may fail, by being refused. */
async function askEverything(editor, file, position) {
  const whole = { start: { line: 0, character: 0 }, end: { line: 1e6, character: 0 } };
  const QUESTIONS = {
    hover: {},
    definition: {},
    typeDefinition: {},
    references: WITH_DECLARATION,
    documentHighlight: {},
    prepareRename: {},
    rename: { newName: "renamed" },
    completion: {},
    signatureHelp: {},
    codeAction: { context: { diagnostics: [] } },
    formatting: { options: { tabSize: 2, insertSpaces: true } },
    "semanticTokens/full": {},
    inlayHint: { range: whole },
    foldingRange: {},
    documentSymbol: {},
  };
  const ask = async ([method, params]) => {
    const answer = await editor.ask(method, file, position, params).catch((error) => assert.equal(error.code, REFUSED, error.message));
    const item = method === "completion" && answer.items[0];
    if (!item) return;
    const { start, end } = item.textEdit.range;
    assert.ok(start.line === position.line && end.line === position.line, "a completion stays on its line");
    assert.ok(start.character <= position.character && position.character <= end.character, "a completion touches the cursor");
    await editor.request("completionItem/resolve", item);
  };
  await Promise.all([...Object.entries(QUESTIONS).map(ask), editor.request("workspace/symbol", { query: "a" })]);
  const internal = (await editor.diagnostics(file)).filter(({ message }) => /internal error/i.test(message));
  assert.deepEqual(internal, []);
}

test("real files are typed a character at a time, and everything is asked at each step", async () => {
  const random = new Random(SEED);
  const folder = path.join(REPOSITORY, "tests/conformance/cases");
  const chosen = new Set(random.shuffled(listFiles(folder).filter((file) => isReScript(file) && !file.includes("reject_"))).slice(0, KEYSTROKES / PASSAGE));
  const project = projectOf({ "Main.res": "" }, { dependencies: ["@rescript/react"] });
  await editing(project, async (editor) => {
    for (const [name, text] of Object.entries(readFiles(folder, (file) => chosen.has(file)))) {
      const file = name.endsWith(".resi") ? `${MAIN}i` : MAIN;
      const characters = [...text];
      const from = random.below(Math.max(1, characters.length - PASSAGE));
      // In the middle of the file, or at its end so far.
      const after = random.oneIn(3) ? "" : characters.slice(from + PASSAGE).join("");
      let before = characters.slice(0, from).join("");
      editor.open(file, before + after);
      for (const character of characters.slice(from, from + PASSAGE)) {
        const start = positionAt(before, before.length);
        editor.change(file, character, { start, end: start });
        before += character;
        await askEverything(editor, file, positionAt(before, before.length)).catch((cause) => {
          throw new Error(`Seed ${SEED}, in ${name}:\n${before.slice(-300)}‸${after.slice(0, 100)}`, { cause });
        });
      }
      const typed = await editor.diagnostics(file);
      editor.close(file);
      await editor.ask("hover", MAIN, { line: 0, character: 0 });
      editor.open(file, before + after);
      assert.deepEqual(await editor.diagnostics(file), typed, `${name} has other diagnostics when it is opened than when it is typed`);
      editor.close(file);
    }
  }, { setUp: inFolderWithPackages });
});

test("memory stays level over 10,000 edits", { skip: process.platform !== "linux" }, () =>
  editing(projectOf({ "Main.res": "", "User.res": "let used = Main.size\n" }), async (editor) => {
    editor.open(MAIN);
    editor.open("src/User.res");
    // Each text has a name, a type and a literal of a thousand characters that no other has.
    async function edit(first, count) {
      for (let round = first; round < first + count; round++) {
        editor.change(MAIN, `type t${round} = Size(string)\nlet size = Size("${`${round} `.repeat(200)}")\n`);
        await editor.diagnostics(MAIN);
      }
      return editor.memory();
    }
    const warm = await edit(0, 1000);
    const grown = (await edit(1000, 10_000)) - warm;
    assert.ok(grown < 5, `${grown.toFixed(1)} MB more than the ${warm.toFixed(1)} MB after the first 1,000 edits`);
  }));
