// Running the TypeScript compiler on generated files.
import fs from "node:fs";
import path from "node:path";
import { NODE_MODULES, writeFiles } from "./files.mjs";
import { execute } from "./process.mjs";

/**
 * Makes the types of React and of Node available to every project below `folder`.
 * @param {string} folder
 */
export function installTypes(folder) {
  fs.mkdirSync(path.join(folder, "node_modules/@types"), { recursive: true });
  for (const name of ["@types/react", "@types/node"]) {
    const link = path.join(folder, "node_modules", name);
    if (!fs.existsSync(link)) fs.symlinkSync(path.join(NODE_MODULES, name), link);
  }
}

/**
 * Checks `files` strictly, declaration files included, and gives the errors. Each starts with the path of its file.
 * @param {string} folder
 * @param {string[]} files
 * @param {object} [options] Compiler options to add or replace.
 */
export async function typeErrors(folder, files, options = {}) {
  const compilerOptions = {
    strict: true,
    skipLibCheck: false,
    noEmit: true,
    module: "nodenext",
    target: "es2023",
    lib: ["es2023"],
    types: [],
    ...options,
  };
  writeFiles(folder, { "tsconfig.json": JSON.stringify({ compilerOptions, files }) });
  const { status, stdout, stderr } = await execute(path.join(NODE_MODULES, ".bin/tsc"), ["--pretty", "false"], { cwd: folder });
  const errors = stdout.split(/\n(?=\S)/).filter(Boolean);
  return status === 0 || errors.length > 0 ? errors : [`tsc ended with ${status}: ${stderr}`];
}
