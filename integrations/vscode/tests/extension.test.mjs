// The packed extension, used as a person would use it.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { MINIRES } from "../../../tests/support/compilers.mjs";
import { writeFiles } from "../../../tests/support/files.mjs";
import { inFolder, projectOf } from "../../../tests/support/project.mjs";
import { screenshot } from "../../support/browser.mjs";
import { withWorkbench } from "./workbench.mjs";

const project = projectOf({
  "Cart.res": `type line = {name: string, price: int}
type discount = Coupon(int) | Member

/** What all the lines cost, in **cents**. */
let total = (lines, ~discount) => {
  let sum = lines->Array.reduce(0, (sum, line) => sum + line.price)
  switch discount {
  | Coupon(cents) => sum - cents
  | Member => sum * 9 / 10
  }
}
`,
  "Main.res": `let tea: Cart.line = {name: "tea", price: 300}
Console.log(\`One \${tea.name}, please\`)
`,
});

async function work(t, page, folder) {
  const see = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
  const type = (text) => page.keyboard.type(text, { delay: 15 });
  const press = (key) => page.keyboard.press(key);
  const problems = (label) => see(`[id="status.problems"][aria-label*="${label}"]`);
  const isShown = (file) => see(".editor-group-container.active .tab.active", new RegExp(`^${file}$`));
  const step = (name, task) => t.test(name, () => task().finally(() => screenshot(page, `vscode-${name.replaceAll(" ", "-")}`)));

  /** Opens a file, goes to `:line:column` or runs a `>command`. */
  async function pick(text, row = text.replace(">", "")) {
    await press("Control+P");
    await page.locator(".quick-input-box input").fill(text);
    await see(".quick-input-list .monaco-list-row.focused", row);
    await press("Enter");
    await page.locator(".quick-input-widget").waitFor({ state: "hidden" });
  }
  const goTo = (line, column) => pick(`:${line}:${column}`, `line ${line}`);

  await step("a missing program", async () => {
    await see(".notification-toast", 'There is no program at "nowhere"');
    fs.rmSync(path.join(folder, ".vscode/settings.json"));
    await pick(">Notifications: Clear All Notifications");
    await pick("Main.res");
    await see(".view-line", ": Cart.line");
  });

  await step("completion", async () => {
    await press("Control+End");
    await type("let bill = Cart");
    await problems("Errors: 1");
    await type(".");
    await see(".suggest-widget .monaco-list-row", "total");
    await type("to");
    await see(".suggest-widget .monaco-list-row.focused", "total");
  });

  await step("signature help", async () => {
    await press("Enter");
    await type("([tea], ~discount=");
    await see(".parameter-hints-widget .parameter.active", "~discount");
  });

  await step("an error", async () => {
    await type("Membr");
    await press("Escape");
    await press("F8");
    await see(".marker-widget", "Did you mean `Member`?");
  });

  await step("a quick fix", async () => {
    await press("Escape");
    await press("Control+.");
    await see(".action-widget .monaco-list-row.focused", "Member");
    await press("Enter");
    await problems("No Problems");
  });

  await step("hover", async () => {
    await goTo(3, 19);
    await pick(">Show or Focus Hover");
    await see(".monaco-hover strong", "cents");
  });

  await step("the JavaScript", async () => {
    await press("Escape");
    await pick(">minires: Show JavaScript");
    await see(".view-line", /Cart\.total\(\[tea\],\s"Member"\)/);
    await press("Control+End");
    await type("\nlet   twice=bill*2");
    await see(".view-line", /let\stwice\s=\s\(bill\s<<\s1\)|bill\s\*\s2\s\|\s0/);
  });

  await step("definition and rename", async () => {
    await pick(">Format Document");
    await see(".view-line", /let\stwice.*\s=\sbill\s\*\s2$/);
    await goTo(3, 19);
    await press("F12");
    await isShown("Cart.res");
    await see(".view-line", /let\stotal/);
    await see('[id="status.editor.selection"]', "Ln 5, Col 5");
    await pick(">Rename Symbol");
    await page.locator(".rename-box input.rename-input").fill("cost");
    await press("Enter");
    await see(".view-line", /let\scost/);
    await pick(">File: Save All Files");
    await page.locator(".tab.dirty").first().waitFor({ state: "detached" });
    assert.match(fs.readFileSync(path.join(folder, "src/Main.res"), "utf8"), /Cart\.cost\(\[tea\], ~discount=Member\)\nlet twice = bill \* 2\n$/);
  });

  await step("the interface", async () => {
    await press("Alt+O");
    await page.locator(".notification-toast .monaco-button", { hasText: "Create It" }).click();
    await isShown("Cart.resi");
    await see(".view-line", /let\scost:/);
    await press("Alt+O");
    await isShown("Cart.res");
    await see(".view-line", "reduce");
  });

  await step("a change on the disk", async () => {
    writeFiles(folder, { "src/Report.res": "let free = Cart.cost([], ~discount=Coupon(1.5))\n" });
    await problems("Errors: 1");
    await pick(">Problems: Focus on Problems View");
    await see(".markers-panel .monaco-list-row", "Report.res");
  });

  await step("the library", async () => {
    await pick("Cart.res");
    await goTo(6, 28);
    await press("F12");
    await isShown("Stdlib_Array.resi?");
  });
}

test("the extension in VS Code", (t) =>
  inFolder({ ...project, ".vscode/settings.json": '{"minires.path": "nowhere"}' }, (folder) => {
    fs.mkdirSync(path.join(folder, "node_modules/.bin"), { recursive: true });
    fs.symlinkSync(MINIRES, path.join(folder, "node_modules/.bin/minires"));
    return withWorkbench(folder, (page) => work(t, page, folder));
  }));
