// Throwaway ReScript projects. Each has its own `node_modules`, so builds never meet.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { NODE_MODULES, writeFiles } from "./files.mjs";

/** @import { Files } from "./files.mjs" */

export const SUFFIX = ".res.mjs";

/** Packages that builds only read. */
const LINKED = ["@rescript/runtime", "react", "react-dom"];

/**
 * A whole project: `sources` under `src/`, and a configuration for ES modules beside them.
 * @param {Files} sources
 * @param {object} [settings] Keys of `rescript.json` to add or replace.
 * @returns {Files}
 */
export function projectOf(sources, settings = {}) {
  const configuration = {
    name: "app",
    sources: { dir: "src", subdirs: true },
    "package-specs": { module: "esmodule", "in-source": true },
    suffix: SUFFIX,
    jsx: { version: 4 },
    ...settings,
  };
  const moved = Object.entries(sources).map(([file, text]) => [`src/${file}`, text]);
  return { ...Object.fromEntries(moved), "rescript.json": JSON.stringify(configuration) };
}

/**
 * Gives `task` a new folder that holds `files`, and removes it afterwards.
 * @template Result
 * @param {Record<string, string | Uint8Array>} files
 * @param {(folder: string) => Promise<Result>} task
 * @returns {Promise<Result>}
 */
export async function inFolder(files, task) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "minires-test-")));
  try {
    writeFiles(folder, files);
    return await task(folder);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * Like `inFolder`, with `@rescript/runtime`, React and the project's dependencies installed.
 * @template Result
 * @param {Record<string, string | Uint8Array>} files
 * @param {(folder: string) => Promise<Result>} task
 * @returns {Promise<Result>}
 */
export function inFolderWithPackages(files, task) {
  return inFolder(files, (folder) => {
    installPackages(folder);
    return task(folder);
  });
}

/**
 * Gives the project in `folder` the library, React and its dependencies.
 * @param {string} folder
 */
export function installPackages(folder) {
  fs.mkdirSync(path.join(folder, "node_modules/@rescript"), { recursive: true });
  for (const name of LINKED) fs.symlinkSync(path.join(NODE_MODULES, name), path.join(folder, "node_modules", name));
  copyDependencies(folder, folder);
}

/**
 * A build writes into its dependencies, so each project gets copies.
 * @param {string} dependent
 * @param {string} project
 */
function copyDependencies(dependent, project) {
  const file = ["rescript.json", "bsconfig.json"].map((name) => path.join(dependent, name)).find(fs.existsSync);
  const configuration = file ? JSON.parse(fs.readFileSync(file, "utf8")) : {};
  for (const name of configuration.dependencies ?? configuration["bs-dependencies"] ?? []) {
    const copy = path.join(project, "node_modules", name);
    if (fs.existsSync(copy)) continue;
    fs.cpSync(path.join(NODE_MODULES, name), copy, { recursive: true });
    copyDependencies(copy, project);
  }
}
