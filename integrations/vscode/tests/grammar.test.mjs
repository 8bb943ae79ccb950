// The grammar, run by the engine that VS Code uses.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import test from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { REPOSITORY, isReScript, readFiles } from "../../../tests/support/files.mjs";

const read = (file) => fs.readFileSync(path.join(REPOSITORY, "integrations/vscode", file));
await oniguruma.loadWASM(read("node_modules/vscode-oniguruma/release/onig.wasm"));
const registry = new textmate.Registry({ onigLib: Promise.resolve(oniguruma), loadGrammar: async () => JSON.parse(read("grammar.json")) });
const grammar = await registry.loadGrammar("source.rescript");

/** Each token with its innermost scope, and how many constructs are still open at the end. */
function tokenize(text) {
  let state = textmate.INITIAL;
  const tokens = text.split("\n").flatMap((line) => {
    const result = grammar.tokenizeLine(line, state);
    state = result.ruleStack;
    return result.tokens.map(({ startIndex, endIndex, scopes }) => [line.slice(startIndex, endIndex).trim(), scopes.at(-1)]);
  });
  return { tokens, unclosed: state.depth - 1 };
}

const EXAMPLES = [
  ["/* a /* b */ c */ let", { c: "comment.block", let: "storage.type" }],
  ["let f = (x: 'a, y') => 'b'", { "'a": "entity.name.type.parameter", "y'": "variable.other", "'b'": "string" }],
  ["`a${f({x: 1})}b`", { f: "entity.name.function", 1: "constant.numeric", b: "string.template" }],
  ['let r = /["/]+/g->test(a / b / c)', { '/["/]+/g': "string.regexp", b: "variable.other" }],
  ['@as("x") %raw(`1`) a%b', { "@as": "storage.modifier", "%raw": "keyword.other", "%": "keyword.operator" }],
  ['#red | #"a b" | Belt.Some(\\"let")', { '#"a b"': "variable.other.enummember", Belt: "entity.name.namespace", '\\"let"': "variable.other" }],
  ["<Card.Body wide={a > b} on=(c => d)> <p /> </Card.Body>", { "Card.Body": "support.class", wide: "entity.other.attribute-name", p: "entity.name.tag", d: "variable.other" }],
  ["let a: array<item> = b < c", { array: "support.type", item: "variable.other", c: "variable.other" }],
  ["for i in 0 to 1_000n { p->catch(f) }", { to: "keyword.control", "1_000n": "constant.numeric", catch: "entity.name.function" }],
];

for (const [source, expected] of EXAMPLES) {
  test(source, () => {
    const { tokens, unclosed } = tokenize(source);
    for (const [word, scope] of Object.entries(expected)) {
      assert.equal(tokens.find(([text]) => text === word)?.[1].slice(0, scope.length), scope, `${word} in ${tokens.join(" ")}`);
    }
    assert.equal(unclosed, 0);
  });
}

test("no string, comment, brace or tag is left open at the end of a real file", () => {
  const files = readFiles(path.join(REPOSITORY, "tests/conformance/cases"), (file) => isReScript(file) && !file.includes("reject_"));
  assert.ok(Object.keys(files).length > 100);
  assert.deepEqual(Object.keys(files).filter((file) => tokenize(files[file]).unclosed > 0), []);
});
