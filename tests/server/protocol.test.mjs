// The life of a session, and messages that are wrong in every way.
import assert from "node:assert/strict";
import os from "node:os";
import test from "node:test";
import { Editor, applyEdits } from "../support/editor.mjs";
import { projectOf } from "../support/project.mjs";
import { editing, none, some } from "./support.mjs";

const MAIN = "src/Main.res";
const project = projectOf({ "Main.res": "let count = 1\n" });
const at = (line, character) => ({ line, character });

test("a session has a start and an end", async () => {
  const editor = new Editor(os.devNull);
  await assert.rejects(editor.request("workspace/symbol", { query: "" }), { code: -32002 });
  assert.equal((await editor.initialize()).serverInfo.name, "minires");
  await assert.rejects(editor.request("initialize", {}), { code: -32600 });
  await assert.rejects(editor.request("no/such"), { code: -32601 });
  assert.equal(await editor.request("shutdown"), null);
  await assert.rejects(editor.request("workspace/symbol", { query: "" }), { code: -32600 });
  editor.send({ method: "exit" });
  assert.equal(await editor.exited, 0);
});

test("the server ends with status 1 if the editor goes away or exits without a shutdown", async () => {
  for (const leave of [(editor) => editor.server.stdin.end(), (editor) => editor.send({ method: "exit" })]) {
    const editor = new Editor(os.devNull);
    await editor.initialize();
    leave(editor);
    assert.equal(await editor.exited, 1);
  }
});

test("a malformed message gets an error, and the next one an answer", () =>
  editing(project, async (editor) => {
    const framed = (body) => Buffer.concat([Buffer.from(`Content-Length: ${body.length}\r\n\r\n`), Buffer.from(body)]);
    const MALFORMED = [
      [framed("{not json"), -32700],
      [framed(""), -32700],
      [framed(Buffer.from([0x22, 0xff, 0x22])), -32700],
      [framed("[".repeat(100_000)), -32700],
      [framed("[1]"), -32600],
      [framed('{"id": 9000000000, "method": 5}'), -32600],
      [framed('{"id": "a", "method": "textDocument/hover", "params": {"position": "here"}}'), -32602],
      ['Content-Length: 5\r\n\r\n{"id": 1, "method": "shutdown"}', -32700],
      [`stray words\nContent-Length: many\r\n\r\nContent-Type: x\r\ncontent-length:2\r\n\r\n{}`, -32600],
    ];
    for (const [bytes, code] of MALFORMED) {
      editor.server.stdin.write(bytes);
      assert.equal((await editor.next((message) => message.error)).error.code, code);
      assert.match((await editor.ask("hover", MAIN, "co|unt")).contents.value, /int/);
    }
    editor.send({ method: "textDocument/didOpen", params: 1 }, { method: "no/such" }, { id: 77, result: null });
    editor.change("src/NotOpen.res", "let x = 1");
    editor.close("src/NotOpen.res");
    assert.equal(await editor.ask("hover", "src/Missing.res", at(0, 0)), null);
    assert.match((await editor.ask("hover", MAIN, "co|unt")).contents.value, /int/);
  }));

test("a cancelled request is answered once", () =>
  editing(project, async (editor) => {
    const params = { textDocument: { uri: editor.uri(MAIN) }, position: at(0, 5) };
    const answers = [];
    editor.on("message", (message) => message.id === "late" && answers.push(message));
    const cancel = { method: "$/cancelRequest", params: { id: "late" } };
    // The first request has the library to check, so the cancellation is there before the second one's turn.
    editor.send({ id: "early", method: "textDocument/hover", params }, { id: "late", method: "textDocument/hover", params }, cancel);
    await editor.ask("hover", MAIN, at(0, 5));
    editor.send(cancel);
    await editor.ask("hover", MAIN, at(0, 5));
    assert.deepEqual(answers.map(({ error }) => error.code), [-32800]);
  }));

test("columns count UTF-16 units, and lines may end in CRLF", () =>
  editing(project, async (editor) => {
    editor.open(MAIN, '\uFEFFlet a = "é"\r\nlet b = ("😀😀", a + 1)\r\n');
    const [{ range }] = await editor.diagnostics(MAIN, some);
    assert.deepEqual(range, { start: at(1, 21), end: at(1, 22) });
    assert.deepEqual((await editor.ask("definition", MAIN, ", |a"))[0].range.start, at(0, 5));
    editor.change(MAIN, '++ "🙂"', { start: at(1, 19), end: at(1, 22) });
    await editor.diagnostics(MAIN, none);
    const { changes } = await editor.ask("rename", MAIN, ", |a", { newName: "word" });
    assert.equal(applyEdits(editor.text(MAIN), changes[editor.uri(MAIN)]), '\uFEFFlet word = "é"\r\nlet b = ("😀😀", word ++ "🙂")\r\n');
  }));

test("the changes in one message apply in turn, and places past the end stand for the end", () =>
  editing(project, async (editor) => {
    editor.open(MAIN);
    const range = (start, end = start) => ({ start, end });
    const contentChanges = [
      { text: "let first = 1" },
      { range: range(at(0, 999)), text: ".5\n" },
      { range: range(at(50, 3), at(99, 0)), text: "let second = first" },
      { range: range(at(0, 13), at(0, 12)), text: "2" },
    ];
    editor.send({ method: "textDocument/didChange", params: { textDocument: { uri: editor.uri(MAIN), version: 2 }, contentChanges } });
    assert.match((await editor.ask("hover", MAIN, at(1, 5))).contents.value, /float/);
    assert.match((await editor.ask("hover", MAIN, at(2 ** 32 - 1, 2 ** 32 - 1))).contents.value, /float/);
  }));
