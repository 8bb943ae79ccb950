// A watcher does not keep the literals of every version of a file.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { MINIRES } from "../support/compilers.mjs";
import { SUFFIX, inFolder, projectOf } from "../support/project.mjs";

const MAIN = "src/Main.res";
const options = { skip: process.platform !== "linux", timeout: 180_000 };

/** Its long texts, if they were kept, would add 30 MB over the edits that are measured. */
function source(version) {
  const text = `v${version}v${"x".repeat(200_000)}`;
  return `/** doc ${text} */
let plain = "plain ${text}"
let template = \`template ${text}\${plain}\`
let raw: string = %raw("'raw ${text}'")
let matches = word => switch word { | "pattern ${text}" => /regex ${text}/->RegExp.test(word) | _ => false }
`;
}

async function assertLevel(pid, edit) {
  const megabytes = () => Number(/VmRSS:\s*(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, "utf8"))[1]) / 1024;
  const sizes = [];
  for (let version = 1; version <= 40; version += 1) {
    await edit(version);
    sizes.push(megabytes());
  }
  // The allocator returns memory when it sees fit, so the lowest of several readings is compared.
  const [early, late] = [sizes.slice(8, 16), sizes.slice(32)].map((some) => Math.min(...some));
  assert.ok(late - early < 8, `${early} MB, then ${late} MB`);
}

test("watch stays level while long literals are edited", options, () =>
  inFolder(projectOf({ "Main.res": "" }), async (folder) => {
    const watcher = spawn(MINIRES, ["watch"], { cwd: folder, stdio: "ignore" });
    const output = path.join(folder, `src/Main${SUFFIX}`);
    try {
      await assertLevel(watcher.pid, async (version) => {
        fs.writeFileSync(path.join(folder, MAIN), source(version));
        while (!fs.existsSync(output) || !fs.readFileSync(output, "utf8").includes(`v${version}v`)) {
          assert.equal(watcher.exitCode, null);
          await setTimeout(20);
        }
      });
    } finally {
      if (watcher.kill()) await once(watcher, "close");
    }
  }));
