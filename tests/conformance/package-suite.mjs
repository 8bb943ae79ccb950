// Published packages, unmodified, each built as the dependency of a small project.
import fs from "node:fs";
import path from "node:path";
import { buildWithMinires, buildWithOfficial, describeFailure } from "../support/compilers.mjs";
import { NODE_MODULES, REPOSITORY, readFiles } from "../support/files.mjs";
import { runInNode } from "../support/node.mjs";
import { execute, inParallel } from "../support/process.mjs";
import { inFolderWithPackages, projectOf } from "../support/project.mjs";
import { cached } from "./cache.mjs";
import { fileFault, pairModules, runFault } from "./compare.mjs";

/**
 * @import { Compiler } from "../support/compilers.mjs"
 * @import { Files } from "../support/files.mjs"
 * @import { Result } from "./compare.mjs"
 * @import { Run } from "./outcome.mjs"
 */

const PROGRAMS = path.join(REPOSITORY, "tests/conformance/packages");

/** Some packages ship compiled code. This suffix tells the new files from those. */
const SUFFIX = ".built.mjs";

/** The pinned packages that are written in ReScript. */
export function packageNames() {
  const { dependencies } = JSON.parse(fs.readFileSync(path.join(NODE_MODULES, "../package.json"), "utf8"));
  return Object.keys(dependencies).filter((name) => name.includes("rescript") && !/^(rescript|@rescript\/runtime)$/.test(name));
}

/**
 * A project that depends on the package, with a program that uses it if there is one.
 * @param {string} name
 */
export function packageProject(name) {
  const program = readFiles(PROGRAMS)[`${name.replace("@", "").replace("/", "-")}.res`] ?? "";
  return projectOf({ "Main.res": program }, { suffix: SUFFIX, dependencies: [name] });
}

/**
 * @param {Compiler} compiler
 * @param {string} name
 * @param {Files} files
 */
const buildAndLoad = (compiler, name, files) =>
  inFolderWithPackages(files, async (folder) => {
    const build = await compiler(folder);
    if (build.status !== 0) return { failure: describeFailure(build), modules: {} };
    const root = path.join(folder, "node_modules", name);
    return {
      modules: readFiles(root, (file) => file.endsWith(SUFFIX) && !file.startsWith("lib/")),
      shapes: await execute(process.execPath, [path.join(PROGRAMS, "print-shapes.mjs")], { cwd: root }),
      run: await runInNode(folder, `src/Main${SUFFIX}`),
    };
  });

/**
 * The files, their exports with their types and arities, and the output of a program that uses the package.
 * @param {string} name
 * @returns {Promise<Result>}
 */
async function checkPackage(name) {
  const files = packageProject(name);
  const official = await cached([files, readFiles(PROGRAMS)["print-shapes.mjs"]], () => buildAndLoad(buildWithOfficial, name, files));
  if (official.failure) throw new Error(`the official compiler rejects ${name}: ${official.failure}`);
  const minires = await buildAndLoad(buildWithMinires, name, files);
  /** @type {string[]} */
  const invalid = official.shapes?.stdout.match(/^\S+(?= SyntaxError$)/gm) ?? [];
  const reason = invalid.length > 0 ? `The official code of ${invalid.join(", ")} is not valid JavaScript.` : undefined;
  /** @param {Run | undefined} run */
  const ofValid = (run) =>
    run && { ...run, stdout: run.stdout.replace(/^(\S+) .*\n/gm, (line, file) => (invalid.includes(file) ? "" : line)) };
  const fault =
    minires.failure ??
    fileFault(official.modules, minires.modules) ??
    runFault(ofValid(official.shapes), ofValid(minires.shapes)) ??
    runFault(official.run, minires.run);
  return { name, fault, reason, emitted: pairModules(official.modules, minires.modules) };
}

export const checkPackages = () => inParallel(packageNames(), checkPackage);
