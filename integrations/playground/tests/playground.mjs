// The built site in Chromium, and what a user does there. `$PLAYGROUND` names a site that is built already.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after } from "node:test";
import { deflateSync } from "node:zlib";
import { launchBrowser } from "../../support/browser.mjs";
import { serve } from "../site/server.mjs";

export const SITE = process.env.PLAYGROUND ?? fs.mkdtempSync(path.join(os.tmpdir(), "playground-"));
if (!process.env.PLAYGROUND) execFileSync(path.join(import.meta.dirname, "../build"), [SITE], { stdio: ["ignore", 2, 2] });

const server = await serve(SITE, 0);
const browser = await launchBrowser();
export const { url } = server;

after(async () => {
  await browser.close();
  server.close();
  if (!process.env.PLAYGROUND) fs.rmSync(SITE, { recursive: true });
});

export const PHONE = { viewport: { width: 390, height: 780 }, isMobile: true, hasTouch: true };

/** The fragment of a link to a program, made as docs/playground.md says. */
export function linkTo(files, fields = {}) {
  const program = { version: 1, files: Object.entries(files).map(([name, text]) => ({ name, text })), ...fields };
  return `#share/${deflateSync(JSON.stringify(program)).toString("base64url")}`;
}

/** A new visitor. The test fails if the page throws, or asks anything of another site. */
export async function visit(test, fragment = "", { prepare, ...options } = {}) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 860 }, ...options });
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.stack));
  context.on(
    "request",
    (request) => request.url().startsWith(url) || /^(blob|data):/.test(request.url()) || faults.push(request.url()),
  );
  test.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  await prepare?.(page);
  await page.goto(url + fragment);
  await settled(page);
  return page;
}

export const settled = (page) => page.waitForSelector("body:not([aria-busy])");

export const button = (page, name) => page.getByRole("button", { name, exact: true });

export async function choose(page, tab) {
  await page.getByRole("tab", { name: tab }).first().click();
  await settled(page);
}

/** Puts this text in the place of the open file's. */
export async function write(page, text) {
  await page.locator("#editor .cm-content").focus();
  await page.keyboard.press("ControlOrMeta+a");
  await (text ? page.keyboard.insertText(text) : page.keyboard.press("Delete"));
  await settled(page);
}

/** The lines that are in sight. */
export const textIn = async (page, pane) => (await page.locator(`${pane} .cm-line`).allTextContents()).join("\n");

export const marked = async (page, pane) => (await page.locator(`${pane} .cm-content .pointed-at`).allTextContents()).join("");

/** Runs the program to its end, and gives all that the output view says. */
export async function run(page) {
  await page.locator("#run").click();
  await settled(page);
  await page.locator(".output [role=status]", { hasText: /Finished|Failed|cannot run/ }).waitFor();
  return page.locator(".output").textContent();
}
