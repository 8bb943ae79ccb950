// The tarballs, and projects that have them installed as the documentation says.
import assert from "node:assert/strict";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { after } from "node:test";
import { MINIRES } from "../../../tests/support/compilers.mjs";
import { REPOSITORY } from "../../../tests/support/files.mjs";
import { execute } from "../../../tests/support/process.mjs";

const NPM = path.join(REPOSITORY, "integrations/npm");

/** Outside the repository, so that no package is found in a folder above. */
export const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "minires-npm-")));
after(() => fs.rmSync(scratch, { recursive: true, force: true }));

export async function succeed(command, args, cwd) {
  const result = await execute(command, args, { cwd });
  assert.equal(result.status, 0, `${command} ${args.join(" ")}\n${result.stdout}${result.stderr}`);
  return result.stdout;
}

const written = await succeed(path.join(NPM, "pack"), [path.join(scratch, "tarballs"), MINIRES]);
const [binary, minires, standIn] = written.trim().split("\n");
export const tarballs = { binary, minires, standIn };

/** What takes the place of the `rescript` package. */
export const STAND_IN = [binary, `rescript@file:${standIn}`];

export const MANAGERS = {
  npm: (packages, cwd) => succeed("npm", ["install", "--save-dev", "--no-audit", "--no-fund", ...packages], cwd),
  pnpm: (packages, cwd) => succeed(path.join(NPM, "node_modules/.bin/pnpm"), ["add", "--save-dev", ...packages], cwd),
};
