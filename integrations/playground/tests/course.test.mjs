// Every page of the course, each of its programs and links, and every exercise.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { screenshot } from "../../support/browser.mjs";
import { PHONE, SITE, button, choose, marked, settled, url, visit, write } from "./playground.mjs";

const pages = JSON.parse(fs.readFileSync(path.join(SITE, "course.json"), "utf8"));
const lessons = pages.filter(({ number }) => number);

/** Something that the view shows only when it has what a lesson wants of it. */
const CONTENT = { infer: ".steps li", signatures: ".steps li", match: ".drawing", output: ".output" };

async function open(page, { id }) {
  const block = page.locator(`[data-program="${id}"]`);
  await block.evaluate((element) => element.closest("details")?.setAttribute("open", ""));
  await button(block, "Open").click();
  await settled(page);
}

async function verdictOn(page, { id }) {
  await page.locator(`[data-check="${id}"] button`).click();
  return page.locator(`[data-check="${id}"] .verdict:is(.passed, .failed)`).textContent();
}

/** Makes the editor's files hold these texts, as a learner would. */
async function enter(page, files) {
  for (const { name, text } of files) {
    if (await page.getByRole("tab", { name: new RegExp(`^${name}\\b`) }).count()) {
      await choose(page, new RegExp(`^${name}\\b`));
    } else {
      await button(page, "New file").click();
      await page.getByRole("textbox", { name: "Name" }).fill(name);
      await button(page, "Add").click();
      await page.getByRole("tab", { name, selected: true }).waitFor();
    }
    await write(page, text);
  }
}

test("every Markdown file of the tour is a page, and every lesson has an exercise", () => {
  const files = fs.readdirSync(path.join(import.meta.dirname, "../../../docs/tour")).filter((file) => file.endsWith(".md"));
  assert.equal(new Set(pages.map(({ name }) => name)).size, files.length);
  assert.deepEqual(
    lessons.filter(({ programs }) => !programs.some(({ checks }) => checks)).map(({ name }) => name),
    [],
  );
});

test("every link between pages leads to a heading", () => {
  for (const [link, name, heading] of pages.flatMap(({ html }) => [...html.matchAll(/href="#lesson\/([^/"]+)\/?([^"]*)"/g)])) {
    assert.ok(pages.find((page) => page.name === name)?.html.includes(heading && `data-heading="${heading}"`), link);
  }
});

for (const { name, title, programs } of pages) {
  test(`the page "${title}"`, async (t) => {
    const page = await visit(t, `#lesson/${name}`);
    assert.equal(await page.title(), `${title} · minires`);
    await screenshot(page, `lesson-${name}`);

    for (const program of programs) {
      await open(page, program);
      assert.equal(await page.locator("#view").getAttribute("data-view"), program.view, program.id);
      const status = await page.locator("#status").textContent();
      assert.match(status, /No problems|error|warning/, program.id);
      const content = page.locator(`#view ${CONTENT[program.view] ?? ".cm-line"}`);
      if (!program.checks && !status.includes("error")) assert.ok(await content.count(), program.id);
      if (await button(page, "Last step").count()) await button(page, "Last step").dispatchEvent("click");
    }

    for (const excerpt of await page.locator("[data-lines]").all()) {
      const [first] = (await excerpt.locator("xpath=ancestor::figure//code").textContent())
        .split("\n")
        .filter((line) => /\w/.test(line));
      await excerpt.click();
      await page.locator("dialog .pointed-at").first().waitFor();
      assert.ok((await marked(page, "dialog")).includes(first.trim()), first);
      await page.keyboard.press("Escape");
    }

    for (const exercise of programs.filter(({ checks }) => checks)) {
      await open(page, exercise);
      assert.match(await verdictOn(page, exercise), /^Not yet/, "the starting program");
      await enter(
        page,
        exercise.files.map((file) => ({ name: file.name, text: "" })),
      );
      assert.match(await verdictOn(page, exercise), /^Not yet/, "an empty program");
      await enter(page, programs.find(({ id }) => id === exercise.id.replace("exercise", "solution")).files);
      assert.match(await verdictOn(page, exercise), /Passed/, "the solution");
      await screenshot(page, `lesson-${name}-${exercise.id}`);
    }
    await page.reload();
    await settled(page);
    assert.equal(await page.locator("#contents .success").count(), Number(programs.some(({ checks }) => checks)));
  });
}

test("a phone shows one pane at a time, and no lesson is wider than the screen", async (t) => {
  const page = await visit(t, "#lesson", PHONE);
  for (const { name, title } of pages) {
    await button(page, "Contents").tap();
    await page.locator(`#contents [href="#lesson/${name}"]`).tap();
    await page.waitForFunction((wanted) => document.title.startsWith(wanted), title);
    assert.ok(await page.locator("#article").evaluate((article) => article.scrollWidth <= innerWidth), name);
  }
  const lesson = pages.find(({ number, programs }) => number && programs.length > 0);
  await page.goto(`${url}#lesson/${lesson.name}`);
  await page.waitForFunction((wanted) => document.title.startsWith(wanted), lesson.title);
  const shown = () => Promise.all(["#lesson", "#code", "#result"].map((pane) => page.locator(pane).isVisible()));
  assert.deepEqual(await shown(), [true, false, false]);
  await screenshot(page, "phone-lesson");
  await open(page, lesson.programs[0]);
  assert.deepEqual(await shown(), [false, true, false]);
  await screenshot(page, "phone-code");
  await choose(page, "Result");
  assert.deepEqual(await shown(), [false, false, true]);
  await screenshot(page, "phone-result");
});
