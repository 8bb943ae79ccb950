// Compiles every example in the README, `docs/` and `spec/`, and checks every output that they show.
// `tests/README.md` describes the fences. `UPDATE=1` rewrites the outputs; `ONLY=TEXT` picks pages.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { MINIRES, buildWithMinires, describeFailure } from "../support/compilers.mjs";
import { REPOSITORY, listFiles, readFiles } from "../support/files.mjs";
import { runInNode } from "../support/node.mjs";
import { execute, inParallel } from "../support/process.mjs";
import { SUFFIX, inFolder, inFolderWithPackages, projectOf } from "../support/project.mjs";
import { findFences, replaceFences, shows, tidy } from "./fences.mjs";

const { UPDATE, ONLY = "" } = process.env;
const MAIN = `src/Main${SUFFIX}`;
const CHECK = "src/Check.res";
const UNCHECKED = new Set(["dot", "ebnf", "json", "lua", "mermaid", "rust", "sh", "text", "toml"]);

const read = (file) => fs.readFileSync(path.join(REPOSITORY, file), "utf8");

/** Holds a block against the truth, or under `UPDATE` makes it the truth. */
function expectShown(fence, actual) {
  if (shows(fence.text, actual)) return;
  assert.ok(UPDATE, `the block at line ${fence.line} should be:\n${tidy(actual)}`);
  fence.text = tidy(actual);
}

/** Groups the blocks of a page into checks that are independent of each other. */
function checksOf(fences) {
  const checks = [];
  let files = {};
  let example;
  let exercise;
  for (const fence of fences) {
    const { language, options } = fence;
    const add = (run) => checks.push({ line: fence.line, run });
    if (options.from && UPDATE) fence.text = read(options.from);
    if (options.from) add(() => assert.equal(fence.text, read(options.from)));

    if (options.excerpt) {
      add(() => checkExcerpt(fence));
    } else if (options.file) {
      files[options.file] = fence.text;
    } else if (options.in) {
      add(() => checkCommandsInCopy(fence));
    } else if (options.check) {
      assert.ok(exercise, `the check at line ${fence.line} follows no exercise`);
      example = { fence, results: [] };
      exercise.checks.push(example);
    } else if (language === "rescript") {
      const current = { fence, files: options.solution ? { ...exercise?.start.files, ...files } : files, results: [] };
      add(() => checkExample(current));
      if (options.exercise) {
        assert.ok(!exercise, `the exercise before line ${fence.line} has no solution`);
        exercise = { start: current, checks: [] };
      } else if (options.solution) {
        const solved = exercise ?? assert.fail(`the solution at line ${fence.line} follows no exercise`);
        add(() => checkExercise(solved, current));
        exercise = undefined;
      }
      [example, files] = [current, {}];
    } else if (example && language in RESULTS) {
      example.results.push(fence);
    } else if (!UNCHECKED.has(language)) {
      add(() => assert.fail(`nothing checks this \`${language}\` block`));
    }
  }
  assert.deepEqual(Object.keys(files), [], "no example follows these files");
  assert.ok(!exercise, "the last exercise has no solution");
  return checks;
}

function checkExcerpt({ text, options }) {
  const unindented = (lines) => lines.replace(/^[ \t]+/gm, "");
  const source = unindented(read(options.excerpt));
  assert.ok(shows(`…\n${unindented(text)}…\n`, source), `${options.excerpt} does not hold this text`);
}

function checkExample({ fence: { text, options }, files, results }) {
  const project = { ...projectOf({ "Main.res": text }, options.npm && { dependencies: ["@rescript/react"] }), ...files };
  return (options.npm ? inFolderWithPackages : inFolder)(project, async (folder) => {
    const build = await buildWithMinires(folder);
    const codes = (wanted) => [...new Set(build.diagnostics.filter(({ severity }) => severity === wanted).map(({ code }) => code))];
    if (options.error) {
      for (const code of options.error.split(",")) assert.ok(codes("error").includes(code), `no ${code}, but: ${describeFailure(build)}`);
    } else {
      assert.equal(build.status, 0, describeFailure(build));
      assert.deepEqual(codes("warning").sort(), options.warning?.split(",").sort() ?? []);
    }
    for (const result of results) expectShown(result, await RESULTS[result.language](folder, result));
  });
}

/** The solution passes every check, and the starting program does not. */
async function checkExercise({ start, checks }, solution) {
  assert.ok(checks.some(({ fence }) => !fence.options.error), "the exercise needs a check that must compile");
  for (const check of checks) await passCheck(solution, check, expectShown);
  if (start.fence.options.error || start.fence.options.warning) return;
  const expectPrinted = (fence, actual) => assert.ok(shows(fence.text, actual));
  const verdicts = await Promise.allSettled(checks.map((check) => passCheck(start, check, expectPrinted)));
  assert.ok(verdicts.some(({ status }) => status === "rejected"), "the starting program passes already");
}

function passCheck(program, { fence: { text, options, line }, results }, expectPrinted) {
  return inFolder({ ...projectOf({ "Main.res": program.fence.text }), ...program.files, [CHECK]: text }, async (folder) => {
    const build = await buildWithMinires(folder);
    const isRefusal = ({ file, code }) => file === CHECK && code === options.error;
    const holds = options.error ? build.diagnostics.some(isRefusal) : build.status === 0;
    assert.ok(holds, `the check at line ${line} fails: ${build.status === 0 ? "it compiles" : describeFailure(build)}`);
    for (const result of results) expectPrinted(result, (await runInNode(folder, `src/Check${SUFFIX}`)).stdout);
  });
}

/** What the blocks after an example must show. */
const RESULTS = {
  js: (folder) => fs.readFileSync(path.join(folder, MAIN), "utf8").replace(/^\/\/ Generated .*\n/, ""),
  async ts(folder) {
    await buildWithMinires(folder, ["--declarations"]);
    return fs.readFileSync(path.join(folder, "src/Main.res.d.mts"), "utf8").replace(/^\/\/ Generated .*\n/, "");
  },
  output: async (folder) => (await runInNode(folder, MAIN)).stdout,
  console(folder, fence) {
    // The commands meet the project as its author would: not built yet.
    return execute(MINIRES, ["clean"], { cwd: folder }).then(() => transcript(folder, fence));
  },
};

function checkCommandsInCopy(fence) {
  const isSource = (file) => !file.startsWith("lib/") && !file.endsWith(SUFFIX);
  const files = fence.options.in === "." ? {} : readFiles(path.join(REPOSITORY, fence.options.in), isSource);
  return inFolder(files, async (folder) => expectShown(fence, await transcript(folder, fence)));
}

/** Runs the `$ minires …` lines of a block. Output that is shown in part, and is right, stays in part. */
async function transcript(folder, { text }) {
  let result = "";
  for (const entry of text.split(/^(?=\$ )/m)) {
    const [prompt, command] = entry.match(/^\$ minires (.*)\n/) ?? assert.fail(`not a minires command: ${entry}`);
    const { stdout, stderr } = await execute(MINIRES, command.split(" "), { cwd: folder });
    const printed = prompt + (stdout + stderr).replaceAll(`${folder}/`, "");
    result += shows(entry, printed) ? entry : printed;
  }
  return result;
}

const pages = ["docs", "spec"]
  .filter((folder) => fs.existsSync(path.join(REPOSITORY, folder)))
  .flatMap((folder) => listFiles(path.join(REPOSITORY, folder)).map((file) => `${folder}/${file}`))
  .concat("README.md")
  .filter((file) => file.endsWith(".md") && file.includes(ONLY));

for (const file of pages) {
  test(`examples in ${file}`, async () => {
    const page = read(file);
    const fences = findFences(page);
    const faults = await inParallel(checksOf(fences), async ({ line, run }) => {
      try {
        await run();
        return [];
      } catch (error) {
        return [`${file}:${line}: ${error.message}`];
      }
    });
    if (UPDATE) fs.writeFileSync(path.join(REPOSITORY, file), replaceFences(page, fences));
    assert.ok(faults.flat().length === 0, faults.flat().join("\n"));
  });
}
