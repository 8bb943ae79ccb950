// Each feature through the protocol. What the analysis finds in harder cases is tested in compiler/ide.
import assert from "node:assert/strict";
import test from "node:test";
import { applyEdits, indexAt, positionAt } from "../support/editor.mjs";
import { projectOf } from "../support/project.mjs";
import { WITH_DECLARATION, editing, none, places, some } from "./support.mjs";

const [CART, MAIN] = ["src/Cart.res", "src/Main.res"];
const project = projectOf({
  "Cart.res": `type line = {
  name: string,
  price: int,
}

/** What a line costs. */
let total = (line, ~count) => line.price * count

module Tax = {
  type rate = Low | High
}
`,
  "Main.res": `let tea: Cart.line = {name: "tea", price: 3}
let sum = Cart.total(tea, ~count=2)
`,
});

const MODERN = {
  workspace: { workspaceEdit: { documentChanges: true, resourceOperations: ["create"] } },
  textDocument: { documentSymbol: { hierarchicalDocumentSymbolSupport: true } },
};

function feature(name, task, capabilities) {
  const opened = (editor) => (editor.open(MAIN), task(editor));
  test(name, () => editing(project, opened, { capabilities }));
}

feature("hover, definitions, references and highlights", async (editor) => {
  assert.match((await editor.ask("hover", MAIN, ".|total")).contents.value, /~count: int\) => int[^]*What a line costs/);
  assert.deepEqual(places(editor, await editor.ask("definition", MAIN, ".|total")), [`${CART}:7`]);
  assert.deepEqual(places(editor, await editor.ask("typeDefinition", MAIN, "(|tea")), [`${CART}:1`]);
  assert.deepEqual(places(editor, await editor.ask("references", MAIN, "p|rice", WITH_DECLARATION)), [`${CART}:3`, `${CART}:7`, `${MAIN}:1`]);
  const uses = await editor.ask("references", MAIN, "p|rice", { context: { includeDeclaration: false } });
  assert.deepEqual(places(editor, uses), [`${CART}:7`, `${MAIN}:1`]);
  const highlights = await editor.ask("documentHighlight", MAIN, "(|tea");
  assert.deepEqual(highlights.map(({ range, kind }) => [range.start.line, kind]), [[0, 3], [1, 2]]);
});

feature("completion, with documentation on request, and signature help", async (editor) => {
  editor.change(MAIN, "let sum = Cart.to");
  const { items } = await editor.ask("completion", MAIN, "Cart.to|");
  const item = items.find(({ label }) => label === "total");
  assert.equal(applyEdits(editor.text(MAIN), [item.textEdit]), "let sum = Cart.total");
  assert.deepEqual(items.map(({ sortText }) => sortText), items.map(({ sortText }) => sortText).sort());
  assert.match((await editor.request("completionItem/resolve", item)).documentation.value, /What a line costs/);

  editor.change(MAIN, "let f = x =>");
  const context = { triggerKind: 2, triggerCharacter: ">" };
  assert.deepEqual((await editor.ask("completion", MAIN, "=>|", { context })).items, []);

  editor.change(MAIN, "let f = line => Cart.total(line, ~count=)");
  const { signatures: [{ label, parameters }], activeParameter } = await editor.ask("signatureHelp", MAIN, "~count=|");
  assert.equal(label.slice(...parameters[activeParameter].label), "~count: int");
});

feature("rename gives versioned edits, or the reason for refusing", async (editor) => {
  assert.deepEqual((await editor.ask("prepareRename", MAIN, ".to|tal")).start, editor.find(MAIN, "total"));
  const { documentChanges } = await editor.ask("rename", MAIN, ".to|tal", { newName: "cost" });
  const versions = documentChanges.map(({ textDocument: { uri, version } }) => [editor.file(uri), version]);
  assert.deepEqual(versions.sort(), [[CART, null], [MAIN, 1]]);
  await assert.rejects(editor.ask("rename", MAIN, ".to|tal", { newName: "Not a name" }), { code: -32803 });
}, MODERN);

feature("actions mend diagnostics, in the file's own line endings", async (editor) => {
  editor.change(MAIN, "let f = rate =>\r\n  switch rate {\r\n  | Cart.Tax.Low => 1\r\n  }\r\n");
  const diagnostics = await editor.diagnostics(MAIN, some);
  const ask = (only) => editor.ask("codeAction", MAIN, "sw|itch", { context: { diagnostics, only } });
  assert.ok((await ask(["refactor"])).every(({ kind }) => kind === "refactor.rewrite"));
  const [fix] = await ask(["quickfix"]);
  editor.change(MAIN, applyEdits(editor.text(MAIN), fix.edit.changes[editor.uri(MAIN)]));
  assert.match(editor.text(MAIN), /High/);
  assert.doesNotMatch(editor.text(MAIN), /[^\r]\n/);
  await editor.diagnostics(MAIN, (all) => all.every(({ code }) => code !== "W008"));
});

feature("formatting changes only what differs, and nothing if there is a syntax error", async (editor) => {
  const format = () => editor.ask("formatting", MAIN, undefined, { options: { tabSize: 8, insertSpaces: false } });
  assert.deepEqual(await format(), []);
  editor.change(MAIN, 'let a = "é"\r\nlet b=1;let c = 2\r\n');
  const edits = await format();
  assert.equal(applyEdits(editor.text(MAIN), edits), 'let a = "é"\r\nlet b = 1\r\nlet c = 2\r\n');
  assert.equal(edits[0].range.start.line, 1);
  editor.change(MAIN, "let b=(");
  assert.equal(await format(), null);
});

feature("semantic tokens and inlay hints", async (editor) => {
  const { data } = await editor.ask("semanticTokens/full", MAIN);
  const [text, words] = [editor.text(MAIN), []];
  for (let index = 0, line = 0, character = 0; index < data.length; index += 5) {
    [line, character] = [line + data[index], data[index + 1] + (data[index] ? 0 : character)];
    words.push(text.substr(indexAt(text, { line, character }), data[index + 2]));
  }
  assert.deepEqual(words, ["tea", "Cart", "line", "name", "price", "sum", "Cart", "total", "tea", "count"]);
  const range = { start: positionAt(text, 0), end: positionAt(text, text.length) };
  const hints = await editor.ask("inlayHint", MAIN, undefined, { range });
  assert.deepEqual(hints.map(({ position, label }) => [position, label]), [[editor.find(MAIN, "sum|"), ": int"]]);
});

feature("folds and nested symbols", async (editor) => {
  assert.deepEqual(await editor.ask("foldingRange", CART), [{ startLine: 0, endLine: 2 }, { startLine: 8, endLine: 9 }]);
  const outline = (symbols) => symbols.map(({ name, children }) => (children.length ? { [name]: outline(children) } : name));
  assert.deepEqual(outline(await editor.ask("documentSymbol", CART)), [{ line: ["name", "price"] }, "total", { Tax: [{ rate: ["Low", "High"] }] }]);
}, MODERN);

feature("flat symbols, and those of the workspace", async (editor) => {
  const names = (symbols) => symbols.map(({ name, containerName }) => [containerName, name].filter(Boolean).join(" "));
  assert.deepEqual(names(await editor.ask("documentSymbol", CART)).slice(0, 3), ["line", "line name", "line price"]);
  editor.change(MAIN, "let rated = 1\n");
  assert.deepEqual(names(await editor.request("workspace/symbol", { query: "rate" })), ["Cart.Tax rate", "Main rated"]);
});

feature("the JavaScript is that of the unsaved text", async (editor) => {
  const javascript = () => editor.request("minires/javascript", { uri: editor.uri(MAIN) });
  editor.change(MAIN, "let cost = line => Cart.total(line, ~count=7)\n");
  await editor.diagnostics(MAIN, none);
  assert.match(await javascript(), /import \* as Cart from "\.\/Cart\.res\.mjs"[^]*Cart\.total\(line, 7\)/);
  editor.change(MAIN, "let cost = nothing\n");
  await assert.rejects(javascript(), /error in src\/Main\.res/);
});
