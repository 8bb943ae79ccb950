// Links and saved work. What a released playground stored must open in every later one: add samples, never change them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { screenshot } from "../../support/browser.mjs";
import { button, choose, linkTo, run, settled, textIn, url, visit, write } from "./playground.mjs";

const VERSION_1_LINK =
  "#share/eJx1zTEKAjEUhOGrhKkUQsA2YGVtZWkswvJcH8RkyQursuxZthM8hxfyCBIEQcX6n48Z0FMWThF2obHnQAK7HRD9kWCx9hxNJoFGoXOBxSpFSYFMSO1sc_AdmTqdu4hRv9krfLhARdWqlsqh8Tnfb-oxTVeHP5R_rVVSMse2ip2Gbwr333c90wkW5dKRYHwC70tLvg";

const VERSION_1_STORAGE = {
  "minires/program/own": String.raw`{"version":1,"files":[{"name":"Main.res","text":"Console.log(Shape.name)\n"},{"name":"Shape.res","text":"let name = \"carré 🟦\"\n"},{"name":"Shape.resi","text":"let name: string\n"}],"active":"Shape.res","view":"types"}`,
  "minires/program/lesson/unification/exercise-1":
    '{"version":1,"files":[{"name":"Main.res","text":"let mine = 1"}],"active":"Main.res","view":"js"}',
  "minires/progress": '{"version":1,"passed":["lesson/unification/exercise-1"]}',
  "minires/appearance": '{"version":1,"theme":"dark"}',
};

const withStorage = (items) => ({
  storageState: {
    cookies: [],
    origins: [{ origin: url.slice(0, -1), localStorage: Object.entries(items).map(([name, value]) => ({ name, value })) }],
  },
});

const stored = (page) => page.evaluate(() => ({ ...localStorage }));

async function expectSample(page) {
  assert.deepEqual(await page.locator("#files [role=tab]").allTextContents(), ["Main.res", "Shape.res", "Shape.resi"]);
  assert.equal(await textIn(page, "#editor"), 'let name = "carré 🟦"\n');
  assert.equal(await page.locator("#view").getAttribute("data-view"), "types");
  assert.equal(await run(page), "carré 🟦\nFinished.");
}

test("a link of version 1 opens", async (t) => expectSample(await visit(t, VERSION_1_LINK)));

test("work saved in version 1 opens", async (t) => {
  const page = await visit(t, "", withStorage(VERSION_1_STORAGE));
  await expectSample(page);
  assert.equal(await page.evaluate(() => getComputedStyle(document.documentElement).colorScheme), "dark");
  await page.goto(`${url}#lesson/unification/exercise-1`);
  await page.getByText("You have passed this before.").waitFor();
  assert.equal(await textIn(page, "#editor"), "let mine = 1");
});

test("Share gives another visitor the files and the view", async (t) => {
  const page = await visit(t, "", withStorage({ "minires/program/own": VERSION_1_STORAGE["minires/program/own"] }));
  await button(page, "Share").click();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  await screenshot(page, "share");
  await expectSample(await visit(t, new URL(link).hash));
});

test("work survives a reload, and a link does not replace it", async (t) => {
  const page = await visit(t);
  await write(page, "let own = 1");
  await page.goto(url + linkTo({ "Main.res": "let theirs = 2\r\n" }));
  await page.getByText("came in a link").waitFor();
  await write(page, "let changed = 3");
  await choose(page, "Stages");
  await page.reload();
  await settled(page);
  assert.equal(await textIn(page, "#editor"), "let changed = 3");
  assert.match(await textIn(page, "#view"), /changed: int/);

  await button(page, "Reset").click();
  await button(page.locator("dialog"), "Reset").click();
  await page.locator("#editor", { hasText: "let theirs = 2" }).waitFor();
  await page.getByRole("link", { name: "Playground" }).click();
  await page.locator("#editor", { hasText: "let own = 1" }).waitFor();
});

test("a second tab follows the first", async (t) => {
  const page = await visit(t);
  const other = await page.context().newPage();
  await other.goto(url);
  await settled(other);
  await write(page, "let first = 1");
  await other.locator("#editor", { hasText: "let first = 1" }).waitFor();
});

test("a link that cannot be opened says why", async (t) => {
  const page = await visit(t);
  const reasons = [
    [VERSION_1_LINK.slice(0, -9), /damaged or cut short/],
    ["#share/%%%", /damaged or cut short/],
    [linkTo({ "Main.res": "" }, { version: 2 }), /newer version/],
    [linkTo({}), /no files/],
    [linkTo({ "../Main.res": "" }), /malformed/],
    [linkTo({ "Main.res": " ".repeat(5 << 20) }), /larger than 4 MiB/],
    ["#lesson/nowhere", /no such page/],
  ];
  for (const [fragment, reason] of reasons) {
    await page.goto(url + fragment);
    assert.match(await page.locator("dialog").textContent(), reason);
    await page.keyboard.press("Escape");
    await page.locator("dialog").waitFor({ state: "detached" });
  }
});

test("saved work that cannot be read is never overwritten", async (t) => {
  const newer = { "minires/program/own": '{"version":2,"modules":[]}' };
  const page = await visit(t, "", withStorage(newer));
  await write(page, "let x = 1");
  assert.match(await page.locator("#toast").textContent(), /not being saved/);
  assert.deepEqual(await stored(page), newer);

  const damaged = await visit(t, "", withStorage({ "minires/program/own": '{"version":1,"fil' }));
  await write(damaged, "let x = 1");
  const items = await stored(damaged);
  assert.match(items["minires/program/own"], /let x = 1/);
  assert.ok(Object.values(items).includes('{"version":1,"fil'));
});
