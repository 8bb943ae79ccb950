// The tarballs under npm and pnpm.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { MINIRES } from "../../../tests/support/compilers.mjs";
import { execute } from "../../../tests/support/process.mjs";
import { MANAGERS, STAND_IN, scratch, succeed, tarballs } from "./installing.mjs";

async function starter(name) {
  const folder = path.join(scratch, name);
  await succeed(MINIRES, ["init", folder]);
  return { folder, command: (own) => path.join(folder, "node_modules/.bin", own) };
}

test("no package has a script, or needs one that is not there", async () => {
  const manifests = await Promise.all(Object.values(tarballs).map(async (file) => JSON.parse(await succeed("tar", ["-xOf", file, "package/package.json"]))));
  const names = new Set([...manifests.map(({ name }) => name), "@rescript/runtime"]);
  for (const { scripts, dependencies, optionalDependencies, peerDependencies } of manifests) {
    assert.equal(scripts, undefined);
    for (const name of Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies })) assert.ok(names.has(name), name);
  }
});

for (const [manager, install] of Object.entries(MANAGERS)) {
  test(`${manager}: minires runs, and its exit status and signals pass through`, async () => {
    const { folder, command } = await starter(`${manager}-minires`);
    await install([tarballs.binary, tarballs.minires], folder);
    assert.equal(await succeed(command("minires"), ["run"], folder), "Hello, world!\n");
    assert.equal((await execute(command("minires"), ["bild"], { cwd: folder })).status, 2);

    const main = path.join(folder, "src/Main.res");
    fs.writeFileSync(main, `%%raw("process.exit(7)")`);
    assert.equal((await execute(command("minires"), ["run"], { cwd: folder })).status, 7);
    fs.writeFileSync(main, `%%raw("console.log('ready'); setInterval(() => {}, 1000)")`);
    const running = spawn(command("minires"), ["run"], { cwd: folder, stdio: ["ignore", "pipe", "ignore"] });
    await once(running.stdout, "data");
    running.kill("SIGTERM");
    // The output closes only once the program itself has ended too.
    const [status, signal] = await once(running, "close");
    assert.ok(signal === "SIGTERM" || status === 143, `${status} ${signal}`);
  });

  test(`${manager}: the stand-in builds on the official library`, async () => {
    const { folder, command } = await starter(`${manager}-rescript`);
    await install([...STAND_IN, ...(manager === "pnpm" ? ["@rescript/runtime@12.3.1"] : [])], folder);
    fs.writeFileSync(path.join(folder, "src/Main.res"), `Console.log(Belt.HashSet.String.fromArray(["a", "a"])->Belt.HashSet.String.size)`);
    await succeed(command("rescript"), [], folder);
    assert.equal(await succeed("node", ["src/Main.res.mjs"], folder), "1\n");
    assert.match(await succeed(command("rescript"), ["--version"], folder), /12\.3\.1 \(minires/);
    await succeed(command("rescript"), ["clean"], folder);
    assert.ok(!fs.existsSync(path.join(folder, "src/Main.res.mjs")));
  });
}

test("without the binary's package, the command says what is missing", async () => {
  const { folder, command } = await starter("incomplete");
  await MANAGERS.npm([tarballs.minires], folder);
  const { status, stderr } = await execute(command("minires"), ["build"], { cwd: folder });
  assert.equal(status, 1);
  assert.match(stderr, /minires-\w+-\w+ is not installed/);
});
