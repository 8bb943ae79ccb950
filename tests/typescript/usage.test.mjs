// Declarations and genType files as a TypeScript project meets them.
import { buildSync } from "esbuild";
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { MINIRES, buildWithMinires, describeFailure } from "../support/compilers.mjs";
import { readFiles, writeFiles } from "../support/files.mjs";
import { runInNode } from "../support/node.mjs";
import { execute } from "../support/process.mjs";
import { inFolder, inFolderWithPackages, projectOf } from "../support/project.mjs";
import { installTypes, typeErrors } from "../support/typescript.mjs";

const USAGE = readFiles(fileURLToPath(new URL("usage", import.meta.url)));

async function build(folder, flags) {
  const built = await buildWithMinires(folder, flags);
  assert.equal(built.status, 0, describeFailure(built));
  return built;
}

/** Checks the program that starts at `entry`, bundles it, and gives what it prints. */
async function checkAndRun(folder, entry, options) {
  installTypes(folder);
  assert.deepEqual(await typeErrors(folder, [entry], { module: "preserve", types: ["node"], jsx: "react-jsx", ...options }), []);
  const output = { outfile: "bundle.mjs", format: "esm", platform: "node", external: ["react", "react-dom"] };
  buildSync({ absWorkingDir: folder, entryPoints: [entry], bundle: true, logLevel: "error", ...output });
  const { status, stdout, stderr } = await runInNode(folder, "bundle.mjs");
  assert.equal(status, 0, stderr);
  return stdout;
}

const typeScriptIn = (folder) => readFiles(folder, (file) => /\.[cm]?tsx?$/.test(file) && !file.startsWith("lib/minires"));

test("a program that uses the declarations checks and runs, and misuse is refused", () =>
  inFolderWithPackages(projectOf(USAGE, { declarations: true, dependencies: ["@rescript/react"] }), async (folder) => {
    installTypes(folder);
    await build(folder);
    await checkAndRun(folder, "src/main.tsx", { exactOptionalPropertyTypes: true });
  }));

test("without the types of React, an element is opaque", () => {
  const files = projectOf({ "Card.res": USAGE["Card.res"] }, { dependencies: ["@rescript/react"] });
  return inFolderWithPackages(files, async (folder) => {
    await build(folder, ["--declarations"]);
    assert.deepEqual(await typeErrors(folder, ["src/Card.res.d.mts"]), []);
    installTypes(folder);
    await build(folder, ["--declarations"]);
    assert.match(typeScriptIn(folder)["src/Card.res.d.mts"], /\): React\.ReactNode;/);
  });
});

test("every format, suffix and place has its declarations, through a namespace and into a package", () => {
  const specs = [
    { module: "esmodule", "in-source": true, suffix: ".mjs" },
    { module: "commonjs", "in-source": true, suffix: ".bs.cjs" },
    { module: "commonjs", "in-source": false, suffix: ".js" },
    { module: "esmodule", "in-source": false, suffix: ".res.mjs" },
  ];
  const sources = {
    "Main.res": "let default = (id: Id.t) => Units.Length.make(id)\nlet id: Id.t = 1",
    "#odd %41/Id.res": "type t = int",
  };
  const uses = ["src/Main.mjs", "src/Main.bs.cjs", "lib/js/src/Main.js", "lib/es6/src/Main.res.mjs"].map(
    (file, index) => `import * as M${index} from "./${file}";\n// @ts-expect-error\nM${index}.id satisfies string;\n`,
  );
  const files = {
    ...projectOf(sources, { namespace: true, "package-specs": specs, dependencies: ["units"] }),
    "node_modules/units/rescript.json": JSON.stringify({ name: "units", namespace: true, sources: "." }),
    "node_modules/units/Length.res": "type t = {meters: int}\nlet make = meters => {meters: meters}",
    "use.mts": `${uses.join("")}M0.default(1).meters satisfies number;\nM1.default.default(1).meters satisfies number;`,
  };
  return inFolder(files, async (folder) => {
    await build(folder, ["--declarations"]);
    assert.deepEqual(await typeErrors(folder, ["use.mts"]), []);
  });
});

test("generated files follow each edit as a clean build would, outlast an error, and are cleaned", async () => {
  const settings = { declarations: true, gentypeconfig: {} };
  const sources = {
    "Base.res": "type t = int\nlet zero: t = 0",
    "Middle.res": "include Base",
    "Top.res": "@genType let first = (x: Base.t) => Some(x)\n@genType let zero = Middle.zero",
  };
  const edits = [
    { "src/Base.res": "type t = int\n/** Nothing. */ let zero: t = 0" },
    { "src/Base.res": "type t = option<int>\n/** Nothing. */ let zero: t = None" },
    { "src/Base.res": "@genType type t = option<int>\n/** Not a thing. */ let zero: t = None" },
    { "src/Top.res": "@genType let first = (renamed: Base.t) => Some(renamed)\n@genType let zero = Middle.zero" },
    projectOf({}, { ...settings, gentypeconfig: { generatedFileExtension: ".gen.ts" } }),
    { "src/Base.res": "type t = option<int>\n/** Not a thing. */ let zero: t = None" },
    projectOf({}, { gentypeconfig: {} }),
  ];
  const files = projectOf(sources, settings);
  await inFolder(files, async (folder) => {
    await build(folder);
    for (const edit of edits) {
      const before = typeScriptIn(folder);
      writeFiles(folder, edit);
      await build(folder);
      const clean = await inFolder(Object.assign(files, edit), (other) => build(other).then(() => typeScriptIn(other)));
      assert.deepEqual(typeScriptIn(folder), clean);
      assert.notDeepEqual(clean, before);
      assert.equal(clean["src/Middle.res.d.mts"]?.match(/\/\*\*.*/)?.[0], clean["src/Base.res.d.mts"]?.match(/\/\*\*.*/)?.[0]);
    }
    await build(folder, ["--declarations"]);
    const good = typeScriptIn(folder);
    fs.rmSync(path.join(folder, "src/Top.res.d.mts"));
    await build(folder, ["--declarations"]);
    writeFiles(folder, { "src/Base.res": "let zero: int = ()" });
    assert.equal((await buildWithMinires(folder, ["--declarations"])).status, 1);
    assert.deepEqual(typeScriptIn(folder), good);
    await execute(MINIRES, ["clean"], { cwd: folder });
    assert.deepEqual(typeScriptIn(folder), {});
  });
});

test("genType's values arrive, also where the official file would be invalid or wrong", () => {
  const sources = {
    "Hidden.res": "type t = {n: int}\nlet make = n => {n: n}",
    "Names.res": `
      @genType type class = D((int, int))
      @genType type nested = {inner: {letter: char, failure: option<exn>}}
      @genType let new = D((1, 2))
      @genType let unannotated = (Hidden.make(1), list{1})
      @genType module Map = { let default = 3 }
      @genType module Again = Hidden`,
    "Rounded.res": `@genType.import("./round") external round: float => float = "round"\nlet twice = x => round(x) * 2.`,
    "round.ts": "export const round = Math.round;",
    "Total.res": "@genType let total = x => Rounded.twice(x)",
    "main.ts": `
      import { Again, Again_make, Map, new as made, unannotated } from "./Names.gen";
      import { total } from "./Total.gen";
      console.log(made._0[1], unannotated[0].n, unannotated[1] && unannotated[1].hd, Map.$$default, Again.make(4).n, Again_make(5).n, total(2.6));`,
  };
  return inFolder(projectOf(sources, { gentypeconfig: {} }), async (folder) => {
    await build(folder);
    assert.equal(await checkAndRun(folder, "src/main.ts", { allowJs: true }), "2 1 1 3 4 5 6\n");
  });
});
