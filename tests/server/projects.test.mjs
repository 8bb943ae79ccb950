// Each file is answered for in the right project, or in all that have it.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { listFiles, writeFiles } from "../support/files.mjs";
import { inFolderWithPackages, projectOf } from "../support/project.mjs";
import { WITH_DECLARATION, editing, inside, none, places, saying, some } from "./support.mjs";

const [SHARED, WEB, CLI] = ["packages/shared/src/Money.res", "packages/web/src/Page.res", "packages/cli/src/Tool.res"];
const packages = {
  ...inside("packages/shared", projectOf({ "Money.res": "let cents = 100\n" }, { name: "shared", namespace: true })),
  ...inside("packages/web", projectOf({ "Page.res": "let price = Shared.Money.cents + 1\n" }, { name: "web", dependencies: ["shared"] })),
  ...inside("packages/cli", projectOf({ "Tool.res": "\nlet cost = Shared.Money.cents + 2\n" }, { name: "cli", dependencies: ["shared"] })),
};
const MONOREPOS = {
  "a monorepo with a root project": [
    { ...packages, "rescript.json": JSON.stringify({ name: "root", sources: [], dependencies: ["shared", "web", "cli"] }) },
    Object.fromEntries(["shared", "web", "cli"].map((name) => [`node_modules/${name}`, `packages/${name}`])),
  ],
  "projects that link one package": [
    packages,
    { "packages/web/node_modules/shared": "packages/shared", "packages/cli/node_modules/shared": "packages/shared" },
  ],
};

for (const [name, [files, links]] of Object.entries(MONOREPOS)) {
  test(`${name}: references, rename and diagnostics cross packages`, () =>
    editing(files, async (editor) => {
      editor.open(WEB);
      assert.deepEqual(places(editor, await editor.ask("definition", WEB, ".|cents")), [`${SHARED}:1`]);
      const everywhere = [`${CLI}:2`, `${SHARED}:1`, `${WEB}:1`];
      assert.deepEqual(places(editor, await editor.ask("references", WEB, ".|cents", WITH_DECLARATION)), everywhere);
      editor.open(SHARED);
      for (const file of [WEB, SHARED]) {
        const { changes } = await editor.ask("rename", file, "c|ents", { newName: "pennies" });
        assert.deepEqual(places(editor, Object.entries(changes).flatMap(([uri, edits]) => edits.map(({ range }) => ({ uri, range })))), everywhere);
      }
      assert.deepEqual(places(editor, (await editor.request("workspace/symbol", { query: "cents" })).map(({ location }) => location)), [`${SHARED}:1`]);
      editor.change(SHARED, "let cents = 100.\n");
      await Promise.all([WEB, CLI].map((file) => editor.diagnostics(file, saying(/float/))));
    }, { links }));
}

test("a rename sees a file that was written a moment before", () =>
  editing(projectOf({ "A.res": "let size = 1\n" }), async (editor) => {
    await editor.ask("hover", "src/A.res", "s|ize");
    writeFiles(editor.folder, { "src/B.res": "let twice = A.size * 2\n" });
    const { changes } = await editor.ask("rename", "src/A.res", "s|ize", { newName: "length" });
    assert.deepEqual(Object.keys(changes).map(editor.file).sort(), ["src/A.res", "src/B.res"]);
  }));

test("pnpm: a package is entered at its real path, where its own dependencies are known", () => {
  const store = (name) => `node_modules/.pnpm/${name}@1.0.0/node_modules/${name}`;
  const files = {
    ...inside("app", projectOf({ "Main.res": "let total = Outer.size\n" }, { dependencies: ["outer"] })),
    ...inside(store("outer"), projectOf({ "Outer.res": "let size = Inner.size\n" }, { name: "outer", dependencies: ["inner"] })),
    ...inside(store("inner"), projectOf({ "Inner.res": "let size = 1\n" }, { name: "inner" })),
  };
  const links = { "app/node_modules/outer": store("outer"), [`${path.dirname(store("outer"))}/inner`]: store("inner") };
  return editing(files, async (editor) => {
    const outer = `${store("outer")}/src/Outer.res`;
    assert.deepEqual(places(editor, await editor.ask("definition", "app/src/Main.res", ".|size")), [`${outer}:1`]);
    editor.open(outer);
    assert.deepEqual(places(editor, await editor.ask("definition", outer, "Inner.|size")), [`${store("inner")}/src/Inner.res:1`]);
    await assert.rejects(editor.ask("rename", "app/src/Main.res", ".|size", { newName: "length" }), { code: -32803 });
  }, { links });
});

test("a folder that is opened through a link is answered for under that name", () =>
  editing(inside("real @é", projectOf({ "A.res": "let a = B.b\n", "B.res": "let b = 1\n", "C.res": "let c: string = 1\n" })), async (editor) => {
    editor.open("src/A.res");
    assert.deepEqual(places(editor, await editor.ask("definition", "src/A.res", "B.|b")), ["src/B.res:1"]);
    await editor.diagnostics("src/C.res", some);
  }, { links: { "link #1": "real @é" }, within: "link #1" }));

test("a lone file has its interface, an untitled one the library, and a stray one an explanation", () =>
  editing({ "Lone.res": "let size = 1\n", "Lone.resi": "let size: string\n", ...inside("app", projectOf({ "A.res": "let a = 1\n" })) }, async (editor) => {
    editor.open("Lone.res");
    await editor.diagnostics("Lone.res", some);
    editor.open("Lone.resi", "let size: int\n");
    await editor.diagnostics("Lone.res", none);

    editor.open("untitled:Untitled-1", "let sizes = [1]->Array.map(Int.toFloat)\n");
    assert.match((await editor.ask("hover", "untitled:Untitled-1", "s|izes")).contents.value, /array<float>/);
    editor.change("untitled:Untitled-1", "let = ");
    await editor.diagnostics("untitled:Untitled-1", some);
    editor.close("untitled:Untitled-1");
    await editor.diagnostics("untitled:Untitled-1", none);

    editor.open("app/scripts/Stray.res", "let b = A.a\n");
    await editor.diagnostics("app/scripts/Stray.res", saying(/not among the `sources`/));
  }));

for (const [library, setUp] of [["embedded", undefined], ["installed", inFolderWithPackages]]) {
  const files = projectOf({ "A.res": "let first = [1]->Array.at(0)->Option.getOr(0)\n" });
  test(`definitions lead into the ${library} library, and on from there`, () =>
    editing(files, async (editor) => {
      editor.open("src/A.res");
      const [{ uri, range }] = await editor.ask("definition", "src/A.res", ".|getOr");
      const file = editor.file(uri);
      assert.match(file, /^\.\..*Stdlib_Option\.resi?$/);
      assert.match(editor.text(file).split("\n")[range.start.line], /let getOr\b/);
      if (!setUp) assert.equal(fs.statSync(path.join(editor.folder, file)).mode & 0o222, 0);
      editor.open(file);
      assert.deepEqual(await editor.diagnostics(file), []);
      assert.match((await editor.ask("hover", file, range.start)).contents.value, /option<'a>/);
      assert.deepEqual(listFiles(editor.folder), Object.keys(files).sort());
    }, { setUp }));
}

test("the diagnostics of a folder go when it leaves the workspace", () =>
  editing(projectOf({ "A.res": "let a: string = 1\n" }), async (editor) => {
    await editor.diagnostics("src/A.res", some);
    const event = { added: [], removed: [{ uri: editor.uri("."), name: "test" }] };
    editor.send({ method: "workspace/didChangeWorkspaceFolders", params: { event } });
    await editor.diagnostics("src/A.res", none);
  }));
