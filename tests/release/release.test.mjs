// `integrations/release`, with stand-ins for the tools that it drives: a real run compiles minires twice.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { MINIRES } from "../support/compilers.mjs";
import { REPOSITORY } from "../support/files.mjs";
import { execute } from "../support/process.mjs";
import { inFolder, projectOf } from "../support/project.mjs";

const TOOLS = {
  rustc: `case "$*" in -vV) echo "LLVM version: 99.1.0" ;; *host-tuple) echo some-host ;; *) echo /nowhere ;; esac`,
  // The "binary" holds the flags that it was built with.
  cargo: `for last; do :; done; mkdir -p "$last/some-host/release"; echo "flags: $CARGO_ENCODED_RUSTFLAGS" >"$last/some-host/release/minires"`,
  node: `mkdir -p "\${LLVM_PROFILE_FILE%/*}"; cp "$MINIRES" "\${LLVM_PROFILE_FILE%/*}/1.profraw"`,
  micromamba: "exit 1",
};

const profdata = (version) => `if [ "$2" = --version ]; then echo "LLVM version ${version}"; else cat "$4" >"$3"; fi`;

function release(tools, check) {
  const scripts = Object.entries({ ...TOOLS, ...tools }).map(([name, text]) => [`bin/${name}`, `#!/bin/sh\n${text}\n`]);
  return inFolder(Object.fromEntries(scripts), async (folder) => {
    for (const [file] of scripts) fs.chmodSync(path.join(folder, file), 0o755);
    const target = path.join(folder, "a target");
    const env = { PATH: `${folder}/bin:${process.env.PATH}`, CARGO_TARGET_DIR: target, LLVM_PROFDATA: "" };
    const { status, stdout, stderr } = await execute(path.join(REPOSITORY, "integrations/release"), [], { env });
    assert.deepEqual([status, stdout], [0, `${target}/dist/minires\n`], stderr);
    check(stderr, (name) => fs.readFileSync(path.join(target, "dist", name), "utf8"));
  });
}

test("the binary is built with the counts of an instrumented one", () =>
  release({ "llvm-profdata": profdata("99.0.1") }, (stderr, read) => {
    assert.equal(stderr, "");
    assert.match(read("minires.profdata"), /-Cprofile-generate=/);
    assert.match(read("minires"), /-Cprofile-use=.*a target\/dist\/minires\.profdata\n$/);
  }));

test("with the tool of another LLVM, it says so and builds without", () =>
  release({ "llvm-profdata": profdata("14.0.6") }, (stderr, read) => {
    assert.match(stderr, /no llvm-profdata of LLVM 99/);
    assert.equal(read("minires"), "flags: \n");
  }));

test("a binary that is being trained builds and fails as any other", async () => {
  for (const [text, status] of [["let n = 1", 0], ["let n: string = 1", 1]]) {
    const env = { LLVM_PROFILE_FILE: "unused" };
    const build = await inFolder(projectOf({ "Main.res": text }), (cwd) => execute(MINIRES, ["build"], { cwd, env }));
    assert.equal(build.status, status, build.stderr);
  }
});
