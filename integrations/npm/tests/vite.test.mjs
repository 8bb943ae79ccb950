// The React starter under Vite and its ReScript plugin, in Chromium.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { stripVTControlCharacters } from "node:util";
import { MINIRES } from "../../../tests/support/compilers.mjs";
import { launchBrowser, screenshot } from "../../support/browser.mjs";
import { MANAGERS, STAND_IN, scratch, succeed } from "./installing.mjs";

const folder = path.join(scratch, "app");
const app = path.join(folder, "src/App.res");
const edit = (from, to) => fs.writeFileSync(app, fs.readFileSync(app, "utf8").replace(from, to));

/** Starts the development server, and gives its address. */
function serve(context) {
  const server = spawn("npm", ["run", "dev", "--", "--host", "127.0.0.1", "--port", "0"], { cwd: folder, detached: true });
  context.after(() => process.kill(-server.pid));
  return new Promise((resolve, reject) => {
    let printed = "";
    server.on("close", () => reject(new Error(printed)));
    for (const stream of [server.stdout, server.stderr]) {
      stream.on("data", (text) => {
        printed += stripVTControlCharacters(String(text));
        const address = printed.match(/http:\/\/127\.0\.0\.1:\d+\//);
        if (address) resolve(address[0]);
      });
    }
  });
}

test("the starter installs without the official compiler, is formatted, and builds for production", async () => {
  await succeed(MINIRES, ["init", folder, "--template", "react"]);
  await MANAGERS.npm(STAND_IN, folder);
  assert.deepEqual(fs.readdirSync(path.join(folder, "node_modules/@rescript")), ["react", "runtime"]);
  await succeed("npx", ["rescript", "format", "--check"], folder);
  await succeed("npm", ["run", "build"], folder);
  assert.ok(fs.existsSync(path.join(folder, "dist/index.html")));
});

test("an edit keeps React's state, and an error shows the overlay without a reload", { timeout: 300_000 }, async (context) => {
  const [address, browser] = await Promise.all([serve(context), launchBrowser()]);
  context.after(() => browser.close());
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  await page.goto(address);
  await page.getByRole("button").click();
  await page.getByText("Count: 1").waitFor();
  let loads = 0;
  page.on("load", () => loads++);

  edit("Count: ", "Clicks: ");
  await page.getByText("Clicks: 1").waitFor();

  edit("count + 1", `count + "1"`);
  const overlay = page.locator("vite-error-overlay");
  await overlay.getByText(/App\.res/).first().waitFor();
  await overlay.getByText(/is expected/).first().waitFor();
  await screenshot(page, "vite-overlay");

  edit(`count + "1"`, "count + 10");
  await overlay.waitFor({ state: "detached" });
  await page.getByRole("button").click();
  await page.getByText("Clicks: 11").waitFor();
  await screenshot(page, "vite-mended");
  assert.equal(loads, 0);
});
