// Diagnostics follow every change, in the editor and outside it.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { listFiles, writeFiles } from "../support/files.mjs";
import { projectOf } from "../support/project.mjs";
import { editing, inside, none, saying, some } from "./support.mjs";

const [BASE, OPEN, CLOSED] = ["src/Base.res", "src/Open.res", "src/Closed.res"];
const project = projectOf({
  "Base.res": "let size = 1\n",
  "Closed.res": "let more = Base.size + 1\n",
  "Open.res": "let less = Base.size - 1\n",
});
const remove = (editor, file) => fs.rmSync(path.join(editor.folder, file), { recursive: true });

test("an unsaved edit reaches its own file, then open dependents, then the rest; closing undoes it", () =>
  editing(project, async (editor) => {
    editor.open(BASE);
    editor.open(OPEN);
    await Promise.all([editor.diagnostics(BASE), editor.diagnostics(OPEN)]);
    const order = [];
    editor.on("message", ({ params }) => params?.diagnostics && order.push(editor.file(params.uri)));
    editor.change(BASE, 'let size = "one"\n');
    await editor.diagnostics(CLOSED, saying(/string/));
    assert.deepEqual(order, [BASE, OPEN, CLOSED]);
    editor.close(BASE);
    await Promise.all([editor.diagnostics(OPEN, none), editor.diagnostics(CLOSED, none)]);
    assert.deepEqual(listFiles(editor.folder), Object.keys(project).sort());
  }));

test("a diagnostic has its code, its tags, and its second places, which move with their text", () =>
  editing(projectOf({ "A.resi": "let size: string\n", "A.res": "let size = {\n  let unused = 2\n  1\n}\n" }), async (editor) => {
    const error = (await editor.diagnostics("src/A.res", some)).find(({ severity }) => severity === 1);
    assert.match(error.code, /^E\d+$/);
    assert.equal(editor.file(error.relatedInformation[0].location.uri), "src/A.resi");
    editor.open("src/A.resi", "\n\nlet size: string\n");
    await editor.diagnostics("src/A.res", (all) => all.some((each) => each.relatedInformation?.[0].location.range.start.line === 2));
    editor.change("src/A.resi", "let size: int\n");
    const [warning] = await editor.diagnostics("src/A.res", (all) => all.every(({ severity }) => severity === 2));
    assert.deepEqual([warning.code, warning.tags], ["W026", [1]]);
  }));

for (const watches of [false, true]) {
  const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: watches } } };
  test(`sources are followed on the disk, with an editor that ${watches ? "watches" : "does not watch"} them`, () =>
    editing(project, async (editor) => {
      if (watches) await editor.next(({ method }) => method === "client/registerCapability");
      const tell = (file, type) => watches && editor.send({ method: "workspace/didChangeWatchedFiles", params: { changes: [{ uri: editor.uri(file), type }] } });
      const write = (file, text) => (writeFiles(editor.folder, { [file]: text }), tell(file, 2));
      editor.open(OPEN);
      await editor.diagnostics(OPEN, none);

      write(BASE, "let size = 1.\n");
      await editor.diagnostics(OPEN, saying(/float/));
      await editor.diagnostics(CLOSED, saying(/float/));
      remove(editor, CLOSED);
      tell(CLOSED, 3);
      await editor.diagnostics(CLOSED, none);
      remove(editor, BASE);
      await editor.diagnostics(OPEN, saying(/module.*Base/));
      write("src/new/folder/Base.res", "let size = 2\n");
      await editor.diagnostics(OPEN, none);
      write("src/new/folder/Base.resi", "");
      await editor.diagnostics(OPEN, saying(/size/));
    }, { capabilities }));
}

test("a buffer outranks the disk, and counts as a module before it is first saved", () =>
  editing(project, async (editor) => {
    editor.open(BASE);
    writeFiles(editor.folder, { [BASE]: "nonsense(", [CLOSED]: "let more = Base.size + Fresh.size\n" });
    await editor.diagnostics(CLOSED, saying(/Fresh/));
    editor.open("src/Fresh.res", "let size = Base.size\n");
    await editor.diagnostics(CLOSED, none);
    editor.close("src/Fresh.res");
    await editor.diagnostics(CLOSED, saying(/Fresh/));
  }));

test("a file that is moved while it is open does not clash with itself", () =>
  editing(project, async (editor) => {
    editor.open(BASE);
    await editor.diagnostics(BASE);
    writeFiles(editor.folder, { "src/moved/Base.res": "let size = 1.\n" });
    remove(editor, BASE);
    await editor.diagnostics(CLOSED, saying(/float/));
    await editor.diagnostics("src/moved/Base.res", none);
  }));

test("the configuration is followed, and its errors are shown", () =>
  editing(projectOf({ "A.res": "let f = () => {\n  let unused = 1\n  Extra.size\n}\n" }), async (editor) => {
    const configure = (settings) => writeFiles(editor.folder, projectOf({}, settings));
    editor.open("src/A.res");
    await editor.diagnostics("src/A.res", saying(/Extra/));

    writeFiles(editor.folder, { "rescript.json": '{\n  "name": oops\n}' });
    const [broken] = await editor.diagnostics("rescript.json", saying(/JSON/));
    assert.equal(broken.range.start.line, 1);
    const notices = await editor.diagnostics("src/A.res", saying(/until its project is mended/));
    assert.equal(notices.length, 1);

    configure({ dependencies: ["extra"] });
    await editor.diagnostics("rescript.json", saying(/npm install extra/));
    writeFiles(editor.folder, inside("node_modules/extra", projectOf({ "Extra.res": "let size = 1\n" }, { name: "extra" })));
    await editor.diagnostics("rescript.json", none);
    await editor.diagnostics("src/A.res", (all) => all.length === 1 && all[0].code === "W026");
    configure({ dependencies: ["extra"], warnings: { number: "-26" } });
    await editor.diagnostics("src/A.res", none);
  }));

test("a project may come and go around an open file", () =>
  editing({ "src/A.res": "let a = B.b\n", "src/B.res": "let b = 1\n" }, async (editor) => {
    editor.open("src/A.res");
    await editor.diagnostics("src/A.res", some);
    writeFiles(editor.folder, projectOf({}));
    await editor.diagnostics("src/A.res", none);
    remove(editor, "rescript.json");
    await editor.diagnostics("src/A.res", some);
  }));
