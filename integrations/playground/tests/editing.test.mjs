// The editor: files, problems and help, with a mouse and from the keyboard.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { screenshot } from "../../support/browser.mjs";
import { SITE, button, choose, linkTo, run, settled, textIn, visit, write } from "./playground.mjs";

test("the compiler is under 1.2 MB gzipped", () => {
  const { length } = gzipSync(fs.readFileSync(path.join(SITE, "compiler.wasm")));
  assert.ok(length < 1_200_000, `${length} bytes`);
});

test("the site has the licences of its crates and its npm packages", () => {
  const text = fs.readFileSync(path.join(SITE, "licenses.txt"), "utf8");
  for (const name of ["minires", "chumsky", "@codemirror/view"]) assert.match(text, new RegExp(`^${name}\n\n`, "m"));
});

test("a problem is underlined after wide characters, explained and mended", async (t) => {
  const page = await visit(t, linkTo({ "Main.res": 'let total = 1\nlet pair = ("é🟦", totel)\n' }));
  assert.equal(await page.locator("#status").textContent(), "1 error");
  assert.equal(await page.locator(".cm-lintRange-error").textContent(), "totel");
  await screenshot(page, "problem");
  await page.getByTitle("Explain").click();
  assert.match(await page.locator("dialog h1").textContent(), /\w+/);
  await screenshot(page, "explanation");
  await page.keyboard.press("Escape");
  await write(page, 'let total = 1\nlet pair = ("é🟦" total)\n');
  await page.locator(".problem .fix").first().click();
  await settled(page);
  assert.equal(await textIn(page, "#editor"), 'let total = 1\nlet pair = ("é🟦", total)\n');
  assert.equal(await page.locator("#status").textContent(), "No problems");
});

test("files are added, renamed and deleted, and an interface hides what it leaves out", async (t) => {
  const page = await visit(
    t,
    linkTo({ "Main.res": "Console.log(Shape.sides)", "Shape.res": "let sides = 4\nlet corners = sides" }),
  );
  const tabs = () => page.locator("#files [role=tab]").allTextContents();
  const name = page.getByRole("textbox", { name: "Name" });
  await button(page, "New file").click();
  for (const refused of ["shape.res", "two words.res", "Shape.js"]) {
    await name.fill(refused);
    await name.press("Enter");
    assert.notEqual(await name.evaluate((input) => input.validationMessage), "");
  }
  await name.fill("Shape.resi");
  await screenshot(page, "new-file");
  await name.press("Enter");
  await page.locator("#editor", { hasText: "let sides: int" }).waitFor();

  await write(page, "let corners: int");
  assert.deepEqual(await page.locator("#files .has-error").allTextContents(), ["Main.res"]);
  await button(page, "Main.res:1").first().click();
  assert.equal(await textIn(page, "#editor"), "Console.log(Shape.sides)");

  await choose(page, "Shape.resi");
  await button(page, "Rename or delete this file").click();
  await button(page, "Delete").click();
  await button(page.getByRole("dialog", { name: "Delete Shape.resi?" }), "Delete").click();
  await page.getByRole("tab", { name: "Shape.resi" }).waitFor({ state: "detached" });
  await button(page, "Rename or delete this file").click();
  await name.fill("App.res");
  await name.press("Enter");
  await page.getByRole("tab", { name: "App.res" }).waitFor();
  assert.deepEqual(await tabs(), ["App.res", "Shape.res"]);
  assert.equal(await run(page), "4\nFinished.");
});

test("hover gives the type and the doc comment, as text", async (t) => {
  const page = await visit(
    t,
    linkTo({
      "Main.res": 'let wide = "é🟦🟦🟦🟦"\nOther.double(2)->ignore',
      "Other.res": "/** <i>Twice</i> over. */\nlet double = n => n * 2",
    }),
  );
  await page.locator("#editor .cm-line", { hasText: "Other.double" }).hover({ position: { x: 75, y: 10 } });
  assert.match(await page.locator(".hover").textContent(), /int => int[^]*<i>Twice<\/i> over\./);
  await screenshot(page, "hover");
});

test("completion follows the edits of another file", async (t) => {
  const page = await visit(t, linkTo({ "Other.res": "let before = 1", "Main.res": "" }));
  await page.keyboard.press("Control+Space");
  await write(page, "let afterwards = 1\nlet also = true");
  await choose(page, "Main.res");
  await write(page, 'let pair = ("é🟦", Other');
  await page.keyboard.type(".a");
  await page.getByRole("option", { name: "also" }).waitFor();
  await screenshot(page, "completion");
  await page.keyboard.type("f");
  await page.getByRole("option", { name: "also" }).waitFor({ state: "detached" });
  await page.getByRole("option", { name: "afterwards" }).click();
  assert.equal(await textIn(page, "#editor"), 'let pair = ("é🟦", Other.afterwards');
});

test("formatting is one step of the history, and leaves a broken file alone", async (t) => {
  const page = await visit(t);
  await write(page, "let  add=(a,b)=>a+b // sum");
  await page.keyboard.press("Shift+Alt+F");
  await page.locator("#editor", { hasText: "let add = (a, b) => a + b // sum" }).waitFor();
  await page.keyboard.press("ControlOrMeta+z");
  assert.equal(await textIn(page, "#editor"), "let  add=(a,b)=>a+b // sum");
  await write(page, "let  = (");
  await button(page, "Format").click();
  await page.locator("#toast", { hasText: "was not formatted" }).waitFor();
  assert.equal(await textIn(page, "#editor"), "let  = (");
});

test("the keyboard alone edits, runs, leaves the editor and changes the view", async (t) => {
  const page = await visit(t, linkTo({ "Main.res": "" }));
  async function tabTo(selector) {
    for (let presses = 0; presses < 20; presses++) {
      if (await page.locator(`${selector}:focus`).count()) return;
      await page.keyboard.press("Tab");
    }
    assert.fail(`Tab does not reach ${selector}`);
  }
  await tabTo("#editor .cm-content");
  await page.keyboard.insertText("Console.log(6 * 7)");
  await page.keyboard.press("Control+Enter");
  await page.locator(".log", { hasText: "42" }).waitFor();
  await page.keyboard.press("Escape");
  await tabTo("#views [role=tab]");
  await page.keyboard.press("ArrowLeft");
  await settled(page);
  assert.match(await textIn(page, "#view"), /console\.log\(42\)/);
  assert.equal(await page.locator(":focus").textContent(), "JavaScript");
});
