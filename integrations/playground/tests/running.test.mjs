// Running programs apart from the page, and surviving the compiler's crashes.
import assert from "node:assert/strict";
import { test } from "node:test";
import { screenshot } from "../../support/browser.mjs";
import { button, linkTo, run, settled, textIn, url, visit, write } from "./playground.mjs";

test("a program prints as in Node, with other files, the library, timers and top-level await", async (t) => {
  const page = await visit(
    t,
    linkTo({
      "Main.res": `
      Console.log2(Belt.sum, list{1, 2}->List.map(n => n + 1)->List.toArray)
      Console.log(\`from "./Belt.js" and import("./Main.js")\`)
      setTimeout(() => Console.log({"late": Ok("yes")}), 30)->ignore
      let later = await import(Later.value)
      Console.error(later)`,
      "Belt.res": "let sum = 3",
      "Later.res": "let value = 2.5",
    }),
  );
  const printed = `3 [ 2, 3 ]\nfrom "./Belt.js" and import("./Main.js")\n2.5\n{ late: { TAG: 'Ok', _0: 'yes' } }\n`;
  assert.deepEqual((await run(page)).split("\n").sort(), `${printed}Finished.`.split("\n").sort());
  await screenshot(page, "output");
});

test("a shared program runs only on a click, after a reload too", async (t) => {
  const page = await visit(t, linkTo({ "Main.res": "" }, { view: "output" }));
  await write(page, 'Console.log("ran")');
  await page.reload();
  await settled(page);
  assert.match(await page.locator(".output").textContent(), /^Nothing runs until/);
  assert.equal(page.frames().length, 1);
  assert.equal(await run(page), "ran\nFinished.");
});

test("output stays text, and failures are told", async (t) => {
  const page = await visit(t);
  const outputOf = async (text) => write(page, text).then(() => run(page));
  assert.equal(await outputOf('Console.log("<img src=x><b>bold</b>")'), "<img src=x><b>bold</b>\nFinished.");
  assert.equal(await page.locator(".log :is(img, b)").count(), 0);
  assert.match(await outputOf("exception Oops(int)\nthrow(Oops(7))"), /^Uncaught [^]*Main\.Oops[^]*7[^]*Failed\.$/);
  assert.match(
    await outputOf('let f = async () => JsError.throwWithMessage("late")\nf()->ignore'),
    /^Uncaught Error: late\nFailed\.$/,
  );
  assert.match(
    await outputOf('setTimeout(() => JsError.throwWithMessage("later"), 1)->ignore'),
    /^Uncaught Error: later\nFailed\.$/,
  );
  assert.match(await outputOf('@module("left-pad") external pad: string = "pad"\nConsole.log(pad)'), /imports "left-pad"/);
  assert.match(await outputOf("let x: int = true"), /cannot run while it has errors/);
  assert.match(await outputOf('while true { Console.log("again") }'), /again\nStopped: that is too much output/);
});

test("an endless loop leaves the page working, and can be stopped", async (t) => {
  const page = await visit(t, linkTo({ "Main.res": 'Console.log("start")\nwhile true { () }' }));
  await button(page, "Run").click();
  await page.locator(".log", { hasText: "start" }).waitFor();
  await write(page, "Console.log(1)");
  await button(page, "Stop").click();
  assert.equal(await page.locator(".output").textContent(), "start\nStopped.");
  assert.equal(await page.locator("iframe").count(), 0);
  assert.equal(await run(page), "1\nFinished.");
});

test("a program reaches neither the page, nor its storage, nor its server", async (t) => {
  const attempts = [
    "origin",
    "typeof document",
    "typeof localStorage",
    "indexedDB.open('a')",
    `fetch('${url}logo.svg', {mode: 'no-cors'})`,
    `importScripts('${url}worker.js')`,
    `import('${url}' + 'worker.js')`,
  ];
  const tries = attempts.map((code) => `Console.log(await %raw("(async () => ${code})().catch(() => 'refused')"))`);
  const page = await visit(t, linkTo({ "Main.res": tries.join("\n") }));
  assert.equal(await run(page), "null\nundefined\nundefined\nrefused\nrefused\nrefused\nrefused\nFinished.");
});

async function expectRecovery(page, message) {
  assert.match(await page.getByRole("alert").textContent(), message);
  await screenshot(page, "crash");
  await write(page, "let mended = 1");
  assert.equal(await page.locator("#status").textContent(), "No problems");
  assert.match(await textIn(page, "#view"), /let mended = 1;/);
}

test("a stack overflow is reported and recovered from", async (t) => {
  const page = await visit(t, linkTo({ "Main.res": `let deep = ${"[".repeat(19_000)}${"]".repeat(19_000)}` }));
  await expectRecovery(page, /crashed: it ran out of stack/);
});

test("a panic is reported and recovered from", async (t) => {
  // No known input makes the compiler panic, so the first worker is made to do what a panic does.
  const panic = `TextEncoder.prototype.encodeInto = () => {
    onCompilerPanic("panicked at unify.rs");
    throw new WebAssembly.RuntimeError("unreachable");
  };`;
  const patch = async (route) =>
    route.fulfill({ contentType: "text/javascript", body: panic + (await (await route.fetch()).text()) });
  const page = await visit(t, "", { prepare: (fresh) => fresh.route("**/worker.js", patch, { times: 1 }) });
  await expectRecovery(page, /crashed: panicked at unify\.rs/);
});

test("a compiler that did not arrive is fetched again", async (t) => {
  const page = await visit(t, "", {
    prepare: (fresh) => fresh.route("**/compiler.wasm", (route) => route.abort(), { times: 1 }),
  });
  await expectRecovery(page, /could not be loaded/);
});
