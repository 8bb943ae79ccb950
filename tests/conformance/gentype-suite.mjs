// A project that uses genType, under several configurations: the same generated files, with the same exports, whose
// types TypeScript can assign to the official ones and back.
import path from "node:path";
import { buildWithMinires, buildWithOfficial, describeFailure } from "../support/compilers.mjs";
import { REPOSITORY, readFiles, writeFiles } from "../support/files.mjs";
import { inParallel } from "../support/process.mjs";
import { inFolder, inFolderWithPackages, projectOf } from "../support/project.mjs";
import { installTypes, typeErrors } from "../support/typescript.mjs";
import { cached } from "./cache.mjs";

/**
 * @import { Compiler } from "../support/compilers.mjs"
 * @import { Files } from "../support/files.mjs"
 * @import { Result } from "./compare.mjs"
 *
 * @typedef {{name: string, given: Files, official: Files, minires: Files}} Pair A project and its generated files.
 */

const shims = { Dom: "Browser", Js: "Browser", Jsx: "Browser", RescriptPervasives: "Lists" };

const CONFIGURATIONS = {
  node: { gentypeconfig: { shims } },
  node16: { gentypeconfig: { shims, module: "esmodule", moduleResolution: "node16" }, namespace: true },
  bundler: { gentypeconfig: { shims, moduleResolution: "bundler", generatedFileExtension: ".gen.ts" } },
  interfaces: { gentypeconfig: { shims: ["Dom=Browser", "Js=Browser", "RescriptPervasives=Lists"], exportInterfaces: true, module: "commonjs" } },
};

/** The official files expect these to be global, as they were before React 19. */
const GLOBALS = "declare namespace JSX { type Element = React.JSX.Element }";

/**
 * @param {Compiler} compiler
 * @param {Files} files
 */
export const generatedBy = (compiler, files) =>
  inFolderWithPackages(files, async (folder) => {
    installTypes(folder);
    const build = await compiler(folder);
    if (build.status !== 0) throw new Error(describeFailure(build));
    return readFiles(folder, (file) => /^(?!lib\/).*\.gen\.tsx?$/.test(file));
  });

/**
 * The exported values, and the exported types with an argument for each parameter.
 * @param {string} text
 */
function exportsOf(text) {
  const values = [...text.matchAll(/^export (?:const ([\w$]+)|(default)|\{ \S+ as (\w+))/gm)].map((match) => match.slice(1).join(""));
  const types = [...text.matchAll(/^export (?:type|interface|abstract class) ([\w$]+)(?:<([^>]*)>)?/gm)].map(
    ([, name, parameters]) => (parameters && !parameters.includes("=") ? `${name}<${parameters.match(/[\w$]+/g)?.map((_, index) => `{ a${index}: 0 }`)}>` : name),
  );
  return { values: values.sort(), types: types.sort() };
}

/**
 * The files that `text` imports by a relative path, and whether it loads them early or late.
 * @param {string} file
 * @param {string} text
 */
function importsOf(file, text) {
  const found = [...text.matchAll(/(from |require\()['"](\.[^'"]*)/g)];
  return [...new Set(found.map(([, how, specifier]) => how + path.join(path.dirname(file), specifier)))].sort();
}

/**
 * A protected member would make each compiler's opaque class a type of its own, so the name becomes the brand.
 * @param {string} text
 */
const withPublicBrands = (text) => text.replace(/(abstract class ([\w$]+).*)protected opaque/g, "$1opaque_$2");

/**
 * @param {Pair[]} pairs
 * @returns {Promise<Result[]>}
 */
export const compareGenerated = (pairs) =>
  inFolder({ "globals.d.ts": GLOBALS }, async (root) => {
    installTypes(root);
    const entries = pairs.flatMap((pair) => {
      for (const side of /** @type {const} */ (["official", "minires"])) {
        const generated = Object.entries(pair[side]).map(([file, text]) => [file, withPublicBrands(text)]);
        writeFiles(path.join(root, pair.name, side), { ...pair.given, ...Object.fromEntries(generated) });
      }
      return Object.keys({ ...pair.official, ...pair.minires }).map((file) => prepare(root, pair, file));
    });
    const checks = entries.flatMap(({ check }) => check ?? []);
    const options = { module: "preserve", lib: ["es2023", "dom"], types: ["node", "react"], jsx: "preserve" };
    const errors = await typeErrors(root, ["globals.d.ts", ...checks], { ...options, allowImportingTsExtensions: true });
    // The JavaScript is not there, and is only used as `any`.
    const faults = errors.filter((error) => !/TS2307: Cannot find module '[^']*\.[cm]?js'/.test(error) || error.includes(".gen.js'"));
    const owned = entries.map(({ name, file, fault }) => {
      const own = faults.filter((error) => error.startsWith(`${name}/`) && error.split("(")[0].includes(file));
      return { name: `${name}/${file}`, fault: [fault, ...own].filter(Boolean).join("\n") || undefined };
    });
    const others = faults.filter((error) => !owned.some(({ fault }) => fault?.includes(error)));
    return [...owned, ...others.map((fault) => ({ name: "tsc", fault }))];
  });

/**
 * Compares the names in one file, and writes the TypeScript that compares its types.
 * @param {string} root
 * @param {Pair} pair
 * @param {string} file
 * @returns {{name: string, file: string, fault?: string, check?: string}}
 */
function prepare(root, { name, official, minires }, file) {
  if (!(file in official && file in minires)) return { name, file, fault: file in official ? "not written" : "an extra file" };
  const [expected, found] = [official[file], minires[file]].map((text) => ({ ...exportsOf(text), imports: importsOf(file, text) }));
  const [expectedNames, foundNames] = [expected, found].map((lists) => Object.values(lists).flat());
  const differences = [
    ...expectedNames.filter((own) => !foundNames.includes(own)).map((own) => `no ${own}`),
    ...foundNames.filter((own) => !expectedNames.includes(own)).map((own) => `extra ${own}`),
  ];
  const both = [
    ...expected.values.filter((own) => found.values.includes(own)).map((value) => [`typeof A.${value}`, `typeof B.${value}`]),
    ...expected.types.filter((own) => found.types.includes(own)).map((type) => [`A.${type}`, `B.${type}`]),
  ];
  const lines = both.map(([a, b]) => `(a: ${a}, b: ${b}): [${b}, ${a}] => [a, b];`);
  const check = `${name}/check/${file}`;
  const from = (/** @type {string} */ side) => JSON.stringify(path.join(root, name, side, file));
  writeFiles(root, { [check]: [`import type * as A from ${from("official")};`, `import type * as B from ${from("minires")};`, ...lines].join("\n") });
  return { name, file, fault: differences.join(", ") || undefined, check };
}

export async function checkGenType() {
  const sources = readFiles(path.join(REPOSITORY, "tests/typescript/gentype"));
  const pairs = await inParallel(Object.entries(CONFIGURATIONS), async ([name, settings]) => {
    const given = projectOf(sources, { ...settings, dependencies: ["@rescript/react"], warnings: { number: "-a" } });
    const official = await cached(["gentype", given], () => generatedBy(buildWithOfficial, given));
    return { name, given, official, minires: await generatedBy(buildWithMinires, given) };
  });
  return compareGenerated(pairs);
}
