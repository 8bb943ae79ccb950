// The views beside the editor.
import assert from "node:assert/strict";
import { test } from "node:test";
import { screenshot } from "../../support/browser.mjs";
import { PHONE, button, choose, linkTo, marked, textIn, visit, write } from "./playground.mjs";

/** Selects a whole line. */
async function selectLine(page, pane, text) {
  await page.locator(`${pane} .cm-line`, { hasText: text }).click();
  await page.keyboard.press("Home");
  await page.keyboard.press("Shift+End");
}

/** Steps forwards to the first step whose sentence matches. */
async function stepTo(page, sentence) {
  while (!sentence.test(await page.locator(".sentence").textContent())) {
    assert.equal(await button(page, "Step forward").getAttribute("aria-disabled"), "false", `no step matches ${sentence}`);
    await button(page, "Step forward").click();
  }
}

/** The labels of the nodes that are drawn, each before its children. */
const drawn = (page, selector) => page.locator(`#view ${selector} text:first-of-type`).allTextContents();

test("a selection marks its JavaScript, and the other way round", async (t) => {
  const page = await visit(t, linkTo({ "Main.res": 'Console.log("é🟦")\nlet half = x =>\n  x /. 2.5\nConsole.warn("last")\n' }));
  await selectLine(page, "#editor", "2.5");
  assert.match(await marked(page, "#view"), /^(return )?x \/ 2\.5;$/);
  await screenshot(page, "javascript");
  await selectLine(page, "#view", "console.warn");
  assert.equal(await marked(page, "#editor"), 'Console.warn("last")');
  await write(page, "let broken: int = true");
  assert.match(await page.locator("#view").textContent(), /last JavaScript[^]*2\.5/);
});

test("the declarations and every stage are shown", async (t) => {
  const page = await visit(t, linkTo({ "Main.res": "let half = x => x /. Other.two", "Other.res": "let two = 2." }));
  await choose(page, ".d.ts");
  assert.match(await textIn(page, "#view"), /half.*\(x: number\).*number/);
  await screenshot(page, "declarations");
  await choose(page, "Stages");
  const stages = {
    Tokens: /=>/,
    "Syntax tree": /half/,
    Types: /half: float => float/,
    Interface: /^let half: float => float/,
    IR: /half/,
    Dependencies: /Main -> Other/,
  };
  const texts = new Set();
  for (const [stage, expected] of Object.entries(stages)) {
    await choose(page, new RegExp(`^${stage}$`));
    assert.match(await textIn(page, "#view"), expected);
    texts.add(await textIn(page, "#view"));
  }
  assert.equal(texts.size, 6);
  await screenshot(page, "stages");
});

test("decision trees are drawn, and a leaf marks its case", async (t) => {
  const page = await visit(t);
  await choose(page, "Matches");
  assert.ok((await page.locator(".drawing .edge").allTextContents()).includes("Box"));
  await page.locator(".node", { hasText: "case 3" }).click();
  assert.equal(await marked(page, "#editor"), "Box(width, height)");
  await screenshot(page, "matches");
});

test("inference is stepped forwards and back, with the types drawn as they are solved", async (t) => {
  const page = await visit(t, linkTo({ "Main.res": "let twice = (f, x) => f(f(x))\nlet cell = ref(None)" }, { view: "infer" }));
  await stepTo(page, /^assume x/);
  assert.equal(await marked(page, "#editor"), "x");
  assert.deepEqual(await drawn(page, ".known"), ["'t1", "'t2"]);
  await stepTo(page, /^bind 't1/);
  assert.deepEqual(await drawn(page, ".known"), ["=>", "'t3", "'t4", "'t2"]);
  await screenshot(page, "inference");
  await page.keyboard.press("ArrowLeft");
  assert.deepEqual(await drawn(page, ".known"), ["'t1", "'t2"]);
  await stepTo(page, /^generalise twice/);
  assert.equal(new Set(await drawn(page, ".known")).size, 2);
  assert.deepEqual(await drawn(page, ".in-question"), ["=>", "=>", "'a", "'a", "'a", "'a"]);
  await stepTo(page, /^define cell/);
  assert.deepEqual(await drawn(page, ".weak"), ["'_weak1"]);
  await page.keyboard.press("Home");
  assert.match(await page.locator(".counter").textContent(), /^1 \//);
});

test("a row grows as its variable is solved", async (t) => {
  const page = await visit(t, linkTo({ "Main.res": 'let area = box => box["width"] * box["height"]' }, { view: "infer" }));
  await stepTo(page, /^generalise/);
  const labels = await drawn(page, ".known");
  assert.deepEqual(labels.slice(0, -1), ["{}", '"width"', "int", '"height"', "int"]);
  await screenshot(page, "rows");
});

test("a failing match is stepped to its verdict, with both files in sight on a phone", async (t) => {
  const files = { "Main.res": "let same = n => n + 0", "Main.resi": "let same: 'a => 'a" };
  const page = await visit(t, linkTo(files, { view: "signatures" }), { ...PHONE, colorScheme: "dark" });
  await choose(page, "Result");
  await stepTo(page, /rigid, so it cannot be int/);
  assert.deepEqual(await drawn(page, ".rigid"), ["'a"]);
  assert.deepEqual(await page.locator(".excerpt:visible small").allTextContents(), ["Main.res:1  ", "Main.resi:1  "]);
  await screenshot(page, "phone-signatures");
  await button(page, "Last step").click();
  assert.match(await page.locator(".sentence").textContent(), /does not match/);
});
