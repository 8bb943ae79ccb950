// VS Code in Chromium: code-server on loopback, with the packed extension installed.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { REPOSITORY } from "../../../tests/support/files.mjs";
import { execute } from "../../../tests/support/process.mjs";
import { inFolder } from "../../../tests/support/project.mjs";
import { launchBrowser } from "../../support/browser.mjs";

const HERE = path.join(REPOSITORY, "integrations/vscode");
const CODE_SERVER = path.join(HERE, ".tools/bin/code-server");

const SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "chat.disableAIFeatures": true,
  "files.autoSave": "off",
  "git.enabled": false,
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "json.schemaDownload.enable": false,
  "remote.autoForwardPorts": false,
  "telemetry.telemetryLevel": "off",
};

async function succeed(running) {
  const { status, stdout, stderr } = await running;
  assert.equal(status, 0, stdout + stderr);
}

function address(server) {
  return new Promise((resolve, reject) => {
    let printed = "";
    server.stdout.on("data", (text) => {
      const found = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec((printed += text));
      if (found) resolve(found[1]);
    });
    server.on("exit", () => reject(new Error(`code-server ended:\n${printed}`)));
  });
}

/** Gives `task` a page that shows VS Code, opened on `folder`. */
export const withWorkbench = (folder, task) =>
  inFolder({ "data/code-server/User/settings.json": JSON.stringify(SETTINGS) }, async (home) => {
    const own = ["config", "data", "cache"].map((kind) => [`XDG_${kind.toUpperCase()}_HOME`, path.join(home, kind)]);
    const PATH = `${path.dirname(CODE_SERVER)}${path.delimiter}${process.env.PATH}`;
    // With no gallery, it asks no other machine about extensions.
    const env = { ...Object.fromEntries(own), PATH, EXTENSIONS_GALLERY: "{}" };
    await succeed(execute(path.join(HERE, "pack"), [home]));
    await succeed(execute(CODE_SERVER, ["--install-extension", path.join(home, "minires-0.1.0.vsix")], { env }));

    const quiet = ["telemetry", "update-check", "workspace-trust", "proxy"].map((feature) => `--disable-${feature}`);
    const options = { env: { ...process.env, ...env }, detached: true, stdio: ["ignore", "pipe", "inherit"] };
    const server = spawn(CODE_SERVER, ["--bind-addr=127.0.0.1:0", "--auth=none", ...quiet], options);
    const [ended, listening] = [once(server, "exit"), address(server)];
    let browser;
    try {
      const origin = await listening;
      browser = await launchBrowser();
      const page = await browser.newPage({ viewport: { width: 1280, height: 760 } });
      page.setDefaultTimeout(90_000);
      await page.route((url) => url.origin !== origin, (route) => route.abort());
      await page.goto(`${origin}/?folder=${encodeURIComponent(folder)}`);
      await page.locator(".explorer-item").first().waitFor();
      return await task(page);
    } finally {
      await browser?.close();
      // Its own group holds the extension host and the language server too.
      if (server.exitCode === null) process.kill(-server.pid, "SIGKILL");
      await ended;
    }
  });
