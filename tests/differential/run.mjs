// A long differential run, which prints the seeds that each compiler gets wrong; or one seed, shrunk.
//
//     node tests/differential/run.mjs [--from SEED] [--count 5000] [--compiler NAME]...
//     node tests/differential/run.mjs --shrink SEED --compiler NAME
import { parseArgs } from "node:util";
import { COMPILERS, expectedOutput, faultOf, moduleSource, observe, shrink } from "./compare.mjs";
import { generate } from "./generate.mjs";

const PROGRAMS_IN_A_PROJECT = 250;

const { values: options } = parseArgs({
  options: {
    from: { type: "string", default: "0" },
    count: { type: "string", default: "5000" },
    compiler: { type: "string", multiple: true, default: Object.keys(COMPILERS) },
    shrink: { type: "string" },
  },
});

async function showShrunk(compiler, program) {
  const fault = faultOf(program, (await observe(compiler, [program]))[0]);
  if (!fault) return console.log(`${compiler} gets this program right`);
  const small = await shrink(compiler, program, fault);
  const [{ refusal, javascript, printed }] = await observe(compiler, [small]);
  console.log(`${moduleSource(small)}\n-- ${compiler}\n${refusal ?? `${javascript}\n-- printed\n${printed}`}`);
  console.log(`-- expected\n${expectedOutput(small)}`);
}

async function survey(compiler, seeds) {
  let wrong = 0;
  for (let start = 0; start < seeds.length; start += PROGRAMS_IN_A_PROJECT) {
    const programs = seeds.slice(start, start + PROGRAMS_IN_A_PROJECT).map(generate);
    for (const [index, observed] of (await observe(compiler, programs)).entries()) {
      const fault = faultOf(programs[index], observed);
      if (fault) console.log(`${compiler}, seed ${seeds[start + index]}: ${fault}`);
      if (fault) wrong += 1;
    }
  }
  console.log(`${compiler}: ${seeds.length - wrong} of ${seeds.length} programs agree with the reference evaluator`);
  if (wrong > 0 && compiler !== "official") process.exitCode = 1;
}

const seeds = Array.from({ length: Number(options.count) }, (_, index) => Number(options.from) + index);
for (const compiler of options.compiler) {
  await (options.shrink ? showShrunk(compiler, generate(Number(options.shrink))) : survey(compiler, seeds));
}
