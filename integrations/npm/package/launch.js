// Starts this platform's binary, and ends as it does.
import { spawn } from "node:child_process";
import fs from "node:fs";
import { createRequire } from "node:module";
import os from "node:os";
import path from "node:path";

const PLATFORM = `minires-${process.platform}-${process.arch}`;

/** @type {NodeJS.Signals[]} */
const SIGNALS = process.platform === "win32" ? ["SIGINT", "SIGBREAK"] : ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"];

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(`minires: ${message}`);
  process.exit(1);
}

function findBinary() {
  let manifest;
  try {
    manifest = createRequire(import.meta.url).resolve(`${PLATFORM}/package.json`);
  } catch {
    fail(`the package ${PLATFORM} is not installed. It has the binary for this system: install its tarball too.`);
  }
  const binary = path.join(path.dirname(manifest), process.platform === "win32" ? "minires.exe" : "minires");
  try {
    fs.accessSync(binary, fs.constants.X_OK);
  } catch {
    // Some package managers keep the mode only of the files that a package names as commands.
    fs.chmodSync(binary, 0o755);
  }
  return binary;
}

/** @param {string[]} args */
export function launch(args) {
  const child = spawn(findBinary(), args, { stdio: "inherit" });
  for (const signal of SIGNALS) process.on(signal, () => child.kill(signal));
  child.on("error", (error) => fail(error.message));
  child.on("exit", (status, signal) => {
    if (signal === null) process.exit(status);
    process.removeAllListeners(signal);
    // Node ignores some signals, and then the status says what a shell's would.
    process.exitCode = 128 + (os.constants.signals[signal] ?? 0);
    process.kill(process.pid, signal);
  });
}
