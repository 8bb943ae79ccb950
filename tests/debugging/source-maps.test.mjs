// Source maps as their users meet them: in Node's stack traces, and through a bundler.
import { build as bundle } from "esbuild";
import assert from "node:assert/strict";
import { SourceMap } from "node:module";
import path from "node:path";
import { test } from "node:test";
import { MINIRES, buildWithMinires, describeFailure } from "../support/compilers.mjs";
import { readFiles } from "../support/files.mjs";
import { runInNode } from "../support/node.mjs";
import { execute } from "../support/process.mjs";
import { SUFFIX, inFolder, projectOf } from "../support/project.mjs";

const SOURCES = {
  "Parser.res": `// Fails inside JavaScript, after text that is wider in bytes than in columns.
@val @scope("JSON") external parse: string => int = "parse"

let neverCalled = count => "dropped by the bundler" ++ Int.toString(count)

let readAll = texts => {
  let new = []
  for index in 0 to Array.length(texts) - 1 {
    new->Array.push(("é😀", parse(texts->Array.getUnsafe(index))))
  }
  new
}
`,
  "Main.res": `let texts = ["1", "{"]

Console.log2("naïve 😀", Parser.readAll(texts))
`,
};
const [MAIN, PARSER] = [`src/Main${SUFFIX}`, `src/Parser${SUFFIX}`];

/** Where `piece` starts, from 0, in UTF-16 units as source maps count them. */
function placeOf(text, piece) {
  assert.ok(text.includes(piece), `no ${piece} in:\n${text}`);
  const lines = text.slice(0, text.indexOf(piece)).split("\n");
  return [lines.length - 1, lines.at(-1).length];
}

function frameAt(file, piece) {
  const [line, column] = placeOf(SOURCES[file], piece);
  return `${file}:${line + 1}:${column + 1}`;
}

const CALL_STACK = [frameAt("Parser.res", "parse(texts"), frameAt("Main.res", "Parser.readAll")];

/** The ReScript frames in a stack trace. */
const framesIn = (stderr) => stderr.match(/\w+\.res:\d+:\d+/g) ?? [];

const traceOf = async (folder, script) => framesIn((await runInNode(folder, script, ["--enable-source-maps"])).stderr);

function afterBuild({ settings, flags, sources = SOURCES }, check) {
  return inFolder(projectOf(sources, settings), async (folder) => {
    const build = await buildWithMinires(folder, flags);
    assert.equal(build.status, 0, describeFailure(build));
    await check(folder, readFiles(folder));
  });
}

const always = (options) => ({ settings: { sourceMap: { enabled: "always", ...options } } });

test("--source-map puts a stack trace on the calls' lines and columns", () =>
  afterBuild({ flags: ["--source-map"] }, async (folder) => assert.deepEqual(await traceOf(folder, MAIN), CALL_STACK)));

test("lines that end in CRLF, after a byte-order mark, map to the same places", () => {
  const saved = Object.entries(SOURCES).map(([file, text]) => [file, `\ufeff${text.replaceAll("\n", "\r\n")}`]);
  return afterBuild({ flags: ["--source-map"], sources: Object.fromEntries(saved) }, async (folder) =>
    assert.deepEqual(await traceOf(folder, MAIN), CALL_STACK),
  );
});

test("CommonJS outside the source folder maps back to the sources", () => {
  const settings = { "package-specs": { module: "commonjs", "in-source": false }, suffix: ".cjs" };
  return afterBuild({ settings, flags: ["--source-map"] }, async (folder, files) => {
    assert.deepEqual(await traceOf(folder, "lib/js/src/Main.cjs"), CALL_STACK);
    assert.deepEqual(JSON.parse(files["lib/js/src/Main.cjs.map"]).sources, ["../../../src/Main.res"]);
  });
});

test("a map leads from an expression to its source, with the source's name", () =>
  afterBuild(always({ mode: "linked", sourcesContent: true }), (_, files) => {
    const map = JSON.parse(files[`${PARSER}.map`]);
    assert.equal(map.version, 3);
    assert.deepEqual(map.sources, ["Parser.res"]);
    assert.deepEqual(map.sourcesContent, [SOURCES["Parser.res"]]);

    const originOf = (piece) => new SourceMap(map).findEntry(...placeOf(files[PARSER], piece));
    const { originalLine, originalColumn } = originOf("texts[index]");
    assert.deepEqual([originalLine, originalColumn], placeOf(SOURCES["Parser.res"], "texts->Array.getUnsafe"));
    assert.equal(originOf("$$new.push").name, "new");
  }));

test("an inline map works with no file of its own", () =>
  afterBuild(always({ mode: "inline" }), async (folder, files) => {
    assert.ok(!(`${MAIN}.map` in files));
    assert.deepEqual(await traceOf(folder, MAIN), CALL_STACK);
  }));

test("a hidden map is written and not linked", () =>
  afterBuild(always({ mode: "hidden", sourcesContent: false }), (_, files) => {
    assert.equal(JSON.parse(files[`${MAIN}.map`]).sourcesContent, undefined);
    assert.doesNotMatch(files[MAIN], /sourceMappingURL/);
  }));

for (const [name, settings] of Object.entries({ "by default": {}, "for dev": { sourceMap: { enabled: "dev", mode: "linked" } } })) {
  test(`a build writes no maps ${name}`, () =>
    afterBuild({ settings }, (_, files) => {
      assert.ok(!(`${MAIN}.map` in files));
      assert.doesNotMatch(files[MAIN], /sourceMappingURL/);
    }));
}

test("minires run shows ReScript lines without being asked", () =>
  inFolder(projectOf(SOURCES), async (folder) => {
    const { stderr } = await execute(MINIRES, ["run", folder]);
    assert.deepEqual(framesIn(stderr), CALL_STACK);
  }));

test("esbuild bundles the output, drops an unused export and keeps the maps working", () =>
  afterBuild({ flags: ["--source-map"] }, async (folder, files) => {
    const outfile = path.join(folder, "dist/bundle.mjs");
    await bundle({ entryPoints: [path.join(folder, MAIN)], outfile, bundle: true, format: "esm", sourcemap: true });
    assert.match(files[PARSER], /dropped by the bundler/);
    assert.doesNotMatch(readFiles(folder)["dist/bundle.mjs"], /dropped by the bundler/);
    assert.deepEqual(await traceOf(folder, "dist/bundle.mjs"), CALL_STACK);
  }));
