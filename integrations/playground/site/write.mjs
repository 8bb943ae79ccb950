// node write.mjs FOLDER
// Bundles the page and the course into a folder, with the compiler that build-compiler left in generated/.
import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { readCourse } from "./course.mjs";
import { licenses } from "./licenses.mjs";

const ROOT = path.resolve(import.meta.dirname, "..");
/** Shows that a folder holds an earlier build, whose files may be replaced. */
const MARK = "compiler.wasm";

/** @type {Map<string, string | Uint8Array>} */
const site = new Map();
/** @type {Set<string>} */
const packages = new Set();

/**
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} [options]
 */
async function bundle(entry, options) {
  const { outputFiles = [], metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [`page/${entry}`],
    outdir: "site",
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2023",
    alias: { compiler: "./generated/compiler.js" },
    loader: { ".res": "text", ".woff2": "file" },
    metafile: true,
    write: false,
    ...options,
  });
  for (const input of Object.keys(metafile?.inputs ?? {})) {
    const folder = input.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/);
    if (folder) packages.add(folder[0]);
  }
  return outputFiles;
}

/** The page that programs run in. It may load nothing but the modules that it is handed. */
async function sandboxPage() {
  const [worker] = await bundle("run/worker.ts", { format: "iife" });
  const [frame] = await bundle("run/frame.ts", { format: "iife", define: { WORKER: JSON.stringify(worker.text) } });
  const hash = createHash("sha256").update(frame.text).digest("base64");
  const policy = `default-src 'none'; script-src 'sha256-${hash}' 'unsafe-eval' blob:; worker-src blob:`;
  return `<!doctype html><meta charset="utf-8"><meta http-equiv="Content-Security-Policy" content="${policy}"><script>${frame.text}</script>`;
}

const folder = process.argv[2];
if (
  fs.existsSync(folder) &&
  fs.readdirSync(folder).some((file) => !file.startsWith(".")) &&
  !fs.existsSync(path.join(folder, MARK))
) {
  console.error(`${folder} holds other files. Name an empty folder, a new one, or one with an earlier build.`);
  process.exit(1);
}

site.set(MARK, fs.readFileSync(path.join(ROOT, "generated/compiler_bg.wasm")));
for (const file of ["index.html", "logo.svg"]) site.set(file, fs.readFileSync(path.join(ROOT, "page", file)));
for (const entry of ["main.ts", "compiler/worker.ts", "styles/main.css"]) {
  for (const output of await bundle(entry)) site.set(path.basename(output.path), output.contents);
}
site.set("sandbox.html", await sandboxPage());
site.set("licenses.txt", licenses([...packages].map((found) => path.join(ROOT, found))));
const { pages, documents } = readCourse();
site.set("course.json", JSON.stringify(pages));
for (const [file, document] of documents) site.set(`documents/${file}.json`, JSON.stringify(document));

for (const [file, contents] of site) {
  fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
  fs.writeFileSync(path.join(folder, file), contents);
}
