// Runs generated programs under each compiler, many to a project, and shrinks those that go wrong.
import { buildWithMinires, compileEachWithOfficial, describeFailure } from "../support/compilers.mjs";
import { readFiles } from "../support/files.mjs";
import { runEachInNode } from "../support/node.mjs";
import { SUFFIX, inFolderWithPackages, projectOf } from "../support/project.mjs";
import { attempt, evaluate, sourceOf, stepsFrom } from "./tree.mjs";
import { PRELUDE } from "./types.mjs";

export const moduleSource = (program) => `open Prelude
let later: array<int => int> = [];
${sourceOf(program)}
later->Array.copy->Array.forEach(closure => Console.log(Int.toString(closure(1))))
`;

/** What the program must print, by the reference evaluator. */
export function expectedOutput(program) {
  const environment = { output: [], later: [] };
  const { exception } = attempt(() => {
    evaluate(program, environment);
    for (const closure of environment.later.slice()) environment.output.push(closure(1));
  });
  return [...environment.output, ...(exception ? ["uncaught"] : [])].map((line) => `${line}\n`).join("");
}

/** Each of these builds the files, and gives the reason for each one that it did not compile. */
export const COMPILERS = {
  optimised: (folder, files) => compileWithMinires(folder, files, []),
  unoptimised: (folder, files) => compileWithMinires(folder, files, ["--no-optimize"]),
  async official(folder, files) {
    await compileEachWithOfficial(folder, ["src/Prelude.res"]);
    const results = await compileEachWithOfficial(folder, files);
    return results.map(({ status, stderr }) => (status === 0 ? undefined : (stderr.match(/Fatal error.*/)?.[0] ?? stderr)));
  },
};

async function compileWithMinires(folder, files, flags) {
  const build = await buildWithMinires(folder, flags);
  const errors = build.diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length === 0 ? build.status !== 0 : errors.some(({ file }) => !files.includes(file))) throw new Error(describeFailure(build));
  return files.map((file) => errors.find((error) => error.file === file)).map((error) => error && `${error.code} ${error.message}`);
}

/** For each program, `{printed}` or `{refusal}`. */
export function observe(compiler, programs) {
  const names = programs.map((_, index) => `Program${index}`);
  const sources = Object.fromEntries(programs.map((program, index) => [`${names[index]}.res`, moduleSource(program)]));
  return inFolderWithPackages(projectOf({ ...sources, "Prelude.res": PRELUDE }, { warnings: { number: "-a" } }), async (folder) => {
    const refusals = await COMPILERS[compiler](folder, names.map((name) => `src/${name}.res`));
    const outputs = await runEachInNode(folder, names.map((name) => `src/${name}${SUFFIX}`));
    const emitted = readFiles(folder, (file) => file.endsWith(SUFFIX));
    return names.map((name, index) => ({
      refusal: refusals[index],
      // An exception of the program's own is as expected. An error of JavaScript's is not.
      printed: outputs[index].replace(/^uncaught [^\s:]+$/m, "uncaught"),
      javascript: emitted[`src/${name}${SUFFIX}`],
    }));
  });
}

/** Nothing if the compiler got the program right. Shrinking keeps this the same. */
export const faultOf = (program, { refusal, printed }) =>
  refusal ?? (printed === expectedOutput(program) ? undefined : "wrong output");

const STEPS_AT_ONCE = 12;

/** A small program that the compiler gets wrong in the same way. Long steps go first, and none fails twice. */
export async function shrink(compiler, program, fault) {
  const failed = new Set();
  for (;;) {
    const untried = stepsFrom(program).filter(({ name }) => !failed.has(name));
    const steps = untried.sort((a, b) => b.gain - a.gain).slice(0, STEPS_AT_ONCE);
    if (steps.length === 0) return program;
    const candidates = steps.map(({ take }) => take());
    const observed = await observe(compiler, candidates);
    const keepsFault = candidates.map((candidate, index) => faultOf(candidate, observed[index]) === fault);
    for (const [index, { name }] of steps.entries()) if (!keepsFault[index]) failed.add(name);
    program = candidates[keepsFault.indexOf(true)] ?? program;
  }
}
