// The official compiler checks each embedded module against its namesake in `@rescript/runtime`, in both
// directions, so the types are equal. What is left over must be exactly `official-only.txt`, which
// `UPDATE=1` writes again.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import { buildWithOfficial } from "../support/compilers.mjs";
import { officialLibrarySources } from "../support/doc-examples.mjs";
import { REPOSITORY, writeFiles } from "../support/files.mjs";
import { inParallel } from "../support/process.mjs";
import { inFolderWithPackages, projectOf } from "../support/project.mjs";
import { EMBEDDED_SOURCES, PUBLIC_MODULES, isPublic, membersOf, officialMembersOf } from "./modules.mjs";

const OFFICIAL_ONLY = path.join(REPOSITORY, "runtime-js/official-only.txt");

/** Modules whose contents are this library's own affair. The others are taken from the official one. */
const OWN = /\b(Belt_internal\w+|Primitive_panic)\b/g;

/** Each module as `EmbeddedX`, beside the official `X`. */
const renamed = Object.entries(EMBEDDED_SOURCES)
  .filter(([file]) => isPublic(file) || file.match(OWN))
  .map(([file, text]) => [`Embedded${file}`, text.replace(OWN, "Embedded$1")]);

/** The official compiler prints `Stdlib_X` as `X`, also where `Stdlib` has no such alias. */
const PRINTED_NAMES = "module Global = Stdlib_Global\nmodule Intl_Collator = Stdlib_Intl_Collator";

/** A source file that compiles only if the types agree. Inside `module type of`, it has no code. */
const check = ({ module, shared }) => `${PRINTED_NAMES}
module type Check = module type of {
  module OfficialIsAsGeneral: module type of Embedded${module} = ${module}
  module EmbeddedIsAsGeneral: {\n${shared.map(({ text }) => text).join("")}} = Embedded${module}
}
`;

async function build(folder) {
  const { status, stdout, stderr } = await buildWithOfficial(folder);
  assert.equal(status, 0, stdout + stderr);
}

async function compareMembers(folder, module) {
  const embedded = await membersOf(path.join(folder, `lib/ocaml/Embedded${module}.cmi`));
  const official = await officialMembersOf(module);
  const twin = ({ id }) => embedded.find((member) => member.id === id);

  return {
    module,
    shared: official.filter(twin),
    missing: official.filter((member) => !twin(member)).map(({ name }) => name),
  };
}

/** The paths by which programs reach a module: `Belt_MapInt` is `Belt.Map.Int`. */
function pathsOf(module) {
  if (["Stdlib", "Pervasives"].includes(module)) return [""];
  const aliases = Object.entries(EMBEDDED_SOURCES).flatMap(([file, text]) =>
    [...text.matchAll(new RegExp(`^module (\\w+) = ${module}$`, "gm"))].flatMap(([, alias]) =>
      pathsOf(path.parse(file).name).map((parent) => (parent ? `${parent}.${alias}` : alias)),
    ),
  );
  return aliases.length > 0 ? [...new Set(aliases)] : [module];
}

function officialOnly(comparisons) {
  const officialModules = new Set(Object.keys(officialLibrarySources()).map((file) => path.parse(file).name));
  const absent = [...officialModules].filter((module) => isPublic(module) && !PUBLIC_MODULES.includes(module));
  const lines = comparisons
    .filter(({ missing }) => missing.length > 0)
    .flatMap(({ module, missing }) => pathsOf(module).map((name) => `${name}: ${[...new Set(missing)].sort().join(" ")}\n`));
  return [`: ${absent.join(" ")}\n`, ...lines].sort().join("");
}

test("the embedded library is a part of @rescript/runtime, and the rest is listed", () =>
  inFolderWithPackages(projectOf(Object.fromEntries(renamed), { warnings: { number: "-a" } }), async (folder) => {
    await build(folder);
    const comparisons = await inParallel(PUBLIC_MODULES, (module) => compareMembers(folder, module));
    writeFiles(folder, Object.fromEntries(comparisons.map((each) => [`src/Check${each.module}.res`, check(each)])));
    await build(folder);

    if (process.env.UPDATE) fs.writeFileSync(OFFICIAL_ONLY, officialOnly(comparisons));
    assert.equal(fs.readFileSync(OFFICIAL_ONLY, "utf8"), officialOnly(comparisons));
  }));
