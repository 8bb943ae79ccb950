import assert from "node:assert/strict";
import { test } from "node:test";
import { SUITES } from "./suites.mjs";

for (const [suite, check] of Object.entries(SUITES)) {
  test(`conformance: ${suite}`, async () => {
    const results = await check([]);
    const faults = results.filter(({ fault }) => fault).map(({ name, fault }) => `${name}: ${fault}`);
    assert.ok(results.length > 0, "the suite is empty");
    assert.ok(faults.length === 0, faults.join("\n"));
  });
}
