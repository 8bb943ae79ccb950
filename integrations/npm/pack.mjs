// Lays out the three packages around a binary, and has npm make a tarball of each.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";

const HERE = path.dirname(fileURLToPath(import.meta.url));
const RESCRIPT_VERSION = "12.3.1";
const IS_WINDOWS = process.platform === "win32";

const [folder, given] = process.argv.slice(2).map((argument) => path.resolve(argument));
const binary = IS_WINDOWS && !given.endsWith(".exe") ? `${given}.exe` : given;
const version = execFileSync(binary, ["--version"], { encoding: "utf8" }).trim().split(" ")[1];
const platform = `minires-${process.platform}-${process.arch}`;

// A peer is never looked for in a registry, where a name that nobody has published could come to be anyone's.
const launcher = {
  type: "module",
  engines: { node: ">=20" },
  peerDependencies: { [platform]: version },
  peerDependenciesMeta: { [platform]: { optional: true } },
};

/** @param {string[]} names */
const scripts = (...names) => Object.fromEntries(names.map((name) => [name, path.join(HERE, "package", name)]));

/** @type {{manifest: {name: string} & Record<string, unknown>, files: Record<string, string>}[]} */
const PACKAGES = [
  {
    manifest: { name: platform, version, description: "The minires binary", os: [process.platform], cpu: [process.arch], preferUnplugged: true },
    files: { [IS_WINDOWS ? "minires.exe" : "minires"]: binary },
  },
  {
    manifest: { name: "minires", version, description: "A fast ReScript compiler", bin: { minires: "minires.js" }, ...launcher },
    files: scripts("launch.js", "minires.js"),
  },
  {
    // It has the version of the compiler that it stands in for, so that it satisfies whoever has `rescript` as a peer.
    manifest: {
      name: "minires-rescript",
      version: RESCRIPT_VERSION,
      description: `minires ${version}, in the place of the rescript package`,
      bin: { minires: "minires.js", rescript: "rescript.js" },
      dependencies: { "@rescript/runtime": RESCRIPT_VERSION },
      ...launcher,
    },
    files: scripts("launch.js", "minires.js", "rescript.js"),
  },
];

fs.mkdirSync(folder, { recursive: true });
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "minires-pack-"));
try {
  for (const { manifest, files } of PACKAGES) {
    const root = path.join(scratch, manifest.name);
    fs.mkdirSync(root);
    fs.writeFileSync(path.join(root, "package.json"), `${JSON.stringify({ ...manifest, license: "MIT" }, null, 2)}\n`);
    fs.copyFileSync(path.join(HERE, "../../LICENSE"), path.join(root, "LICENSE"));
    for (const [name, source] of Object.entries(files)) {
      fs.copyFileSync(source, path.join(root, name));
      fs.chmodSync(path.join(root, name), 0o755);
    }
    const tarball = execFileSync("npm", ["pack", "--loglevel=error"], { cwd: root, encoding: "utf8", shell: IS_WINDOWS }).trim();
    fs.copyFileSync(path.join(root, tarball), path.join(folder, tarball));
    console.log(path.join(folder, tarball));
  }
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
