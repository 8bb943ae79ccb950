// The licences of all the code that the site carries: minires, its crates, and the npm packages in the bundles.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { REPOSITORY } from "./course.mjs";

/** @typedef {{ name: string, folder: string, license?: string }} Part */
/** @typedef {{ id: string, name: string, license: string, source: string | null, manifest_path: string }} Crate */
/** @typedef {{ id: string, deps: { pkg: string, dep_kinds: { kind: string | null }[] }[] }} Resolved */

/** @returns {Part[]} The crates from the registry that the WebAssembly is built from. */
function crates() {
  const args = ["metadata", "--locked", "--format-version=1", "--filter-platform=wasm32-unknown-unknown"];
  /** @type {{ packages: Crate[], resolve: { nodes: Resolved[] } }} */
  const { packages, resolve } = JSON.parse(execFileSync("cargo", args, { cwd: REPOSITORY, encoding: "utf8", maxBuffer: Infinity }));
  const used = new Set(packages.filter(({ name }) => name === "minires-playground").map(({ id }) => id));
  for (const id of used) {
    const edges = resolve.nodes.find((node) => node.id === id)?.deps ?? [];
    for (const { pkg, dep_kinds } of edges) if (dep_kinds.some(({ kind }) => kind === null)) used.add(pkg);
  }
  return packages
    .filter(({ id, source }) => source && used.has(id))
    .map(({ name, license, manifest_path }) => ({ name, license, folder: path.dirname(manifest_path) }));
}

/** @param {Part} part */
function notices({ name, folder, license }) {
  const files = fs.readdirSync(folder, { withFileTypes: true }).filter((file) => file.isFile() && /^licen[cs]e/i.test(file.name));
  const texts = files.map((file) => fs.readFileSync(path.join(folder, file.name), "utf8"));
  return (texts.length === 0 && license ? [license] : texts).map((text) => `${name}\n\n${text}`);
}

/** @param {string[]} packageFolders Each is in a `node_modules`. */
export function licenses(packageFolders) {
  const packages = packageFolders.toSorted().map((folder) => ({ name: folder.replace(/.*node_modules\//, ""), folder }));
  return [{ name: "minires", folder: REPOSITORY }, ...packages, ...crates()].flatMap(notices).join(`\n${"-".repeat(80)}\n`);
}
