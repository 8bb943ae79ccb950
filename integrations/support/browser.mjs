// Headless Chromium, for pages served on loopback.
import fs from "node:fs";
import path from "node:path";
import { chromium } from "playwright-core";

/** @import { Browser, Page } from "playwright-core" */

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

function findChromium() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  const found = process.env.CHROMIUM ?? candidates.find((file) => fs.existsSync(file));
  if (!found) throw new Error("Chromium is not on the PATH: run integrations/install, or set $CHROMIUM");
  return found;
}

/**
 * The caller closes it.
 * @returns {Promise<Browser>}
 */
export function launchBrowser() {
  const offline = ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"];
  return chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu", "--no-first-run", ...offline] });
}

/**
 * Keeps a picture of the page as `$SCREENSHOTS/NAME.png`, if that variable is set.
 * @param {Page} page
 * @param {string} name
 */
export async function screenshot(page, name) {
  const folder = process.env.SCREENSHOTS;
  if (folder) await page.screenshot({ path: path.join(folder, `${name}.png`) });
}
