// A quick differential run. `run.mjs` does the long one, and shrinks a seed that fails here.
import assert from "node:assert/strict";
import { test } from "node:test";
import { faultOf, observe } from "./compare.mjs";
import { generate } from "./generate.mjs";

const programs = Array.from({ length: 200 }, (_, seed) => generate(seed));

async function faults(compiler) {
  const observed = await observe(compiler, programs);
  const all = programs.map((program, seed) => ({ seed, fault: faultOf(program, observed[seed]) }));
  return all.filter(({ fault }) => fault);
}

for (const compiler of ["optimised", "unoptimised"]) {
  test(`generated programs print what they mean when ${compiler}`, async () => {
    assert.deepEqual(await faults(compiler), []);
  });
}

// This ties the evaluator to the language. The others are the faults in `tests/conformance/cases/faults`.
test("the official compiler agrees with the reference evaluator on most programs", async () => {
  const { length } = await faults("official");
  assert.ok(length < programs.length / 8, `it disagrees on ${length}`);
});
