// Finds the `minires` program to start.
import fs from "node:fs";
import path from "node:path";

const NAMES = process.platform === "win32" ? ["minires.exe", "minires.cmd"] : ["minires"];

function ancestors(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

function firstIn(folders: string[], names: string[]): string | undefined {
  const candidates = folders.flatMap((folder) => names.map((name) => path.resolve(folder, name)));
  return candidates.find((file) => fs.existsSync(file) && fs.statSync(file).isFile());
}

/**
 * The program that `setting` names; without one, that of the `node_modules` at or above the first of `folders` that has
 * one, or else that on the PATH.
 */
export function findBinary(setting: string, folders: string[]): string | undefined {
  const searchPath = (process.env.PATH ?? "").split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  if (setting) return firstIn([...folders, ...searchPath], [setting]);
  const installed = folders.flatMap(ancestors).map((folder) => path.join(folder, "node_modules", ".bin"));
  return firstIn([...installed, ...searchPath], NAMES);
}
