// An editor without a screen: a client of `minires lsp`. Files are named relative to its folder.
import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { MINIRES } from "./compilers.mjs";

/**
 * @typedef {{line: number, character: number}} Position
 * @typedef {{start: Position, end: Position}} Range
 * @typedef {{id?: unknown, method?: string, params?: any, result?: any, error?: {code: number, message: string}}} Message
 * @typedef {{binary?: string, env?: Record<string, string>, capabilities?: object}} Options
 */

/** It ends a hang, and measures nothing. */
const PATIENCE_MS = 120_000;

/**
 * @param {string} text
 * @param {number} index
 * @returns {Position}
 */
export function positionAt(text, index) {
  const lines = text.slice(0, index).split("\n");
  return { line: lines.length - 1, character: lines[lines.length - 1].length };
}

/**
 * @param {string} text
 * @param {Position} position
 */
export const indexAt = (text, { line, character }) => text.split("\n", line).reduce((sum, row) => sum + row.length + 1, character);

/**
 * @param {string} text
 * @param {{range: Range, newText: string}[]} edits
 */
export function applyEdits(text, edits) {
  const spans = edits.map(({ range, newText }) => ({ from: indexAt(text, range.start), to: indexAt(text, range.end), newText }));
  spans.sort((a, b) => a.from - b.from);
  return spans.reduceRight((rest, { from, to, newText }) => rest.slice(0, from) + newText + rest.slice(to), text);
}

export class Editor extends EventEmitter {
  /** @type {Map<string, {text: string, version: number}>} */
  buffers = new Map();
  /** @type {Map<string, {version?: number, diagnostics: any[]}>} What was last published for each file. */
  published = new Map();
  #lastId = 0;
  #unread = Buffer.alloc(0);

  /**
   * Starts the server, and says nothing to it yet.
   * @param {string} folder
   * @param {Options} [options]
   */
  constructor(folder, { binary = MINIRES, env, capabilities = {} } = {}) {
    super();
    this.setMaxListeners(0);
    this.folder = folder;
    this.capabilities = capabilities;
    this.server = spawn(binary, ["lsp", "--stdio"], { env: { ...process.env, ...env }, stdio: ["pipe", "pipe", "inherit"] });
    this.exited = once(this.server, "close").then(([status]) => (this.emit("end"), status));
    this.server.stdin.on("error", () => {});
    this.server.stdout.on("data", (chunk) => this.#read(chunk));
  }

  /** @param {Buffer} chunk */
  #read(chunk) {
    this.#unread = Buffer.concat([this.#unread, chunk]);
    for (let header; (header = /^Content-Length: (\d+)\r\n\r\n/.exec(this.#unread.toString("latin1", 0, 40))); ) {
      const end = header[0].length + Number(header[1]);
      if (this.#unread.length < end) return;
      const message = JSON.parse(this.#unread.toString("utf8", header[0].length, end));
      this.#unread = this.#unread.subarray(end);
      if (message.method && "id" in message) this.send({ id: message.id, result: null });
      if (message.method === "textDocument/publishDiagnostics") this.published.set(this.file(message.params.uri), message.params);
      this.emit("message", message);
    }
  }

  /** @param {string} file */
  uri = (file) => (file.startsWith("untitled:") ? file : pathToFileURL(path.resolve(this.folder, file)).href);

  /** @param {string} uri */
  file = (uri) => (uri.startsWith("untitled:") ? uri : path.relative(this.folder, fileURLToPath(uri)));

  /** @param {string} file */
  text = (file) => this.buffers.get(file)?.text ?? fs.readFileSync(path.resolve(this.folder, file), "utf8");

  /** @param {Message[]} messages They arrive together. */
  send(...messages) {
    const bodies = messages.map((message) => JSON.stringify({ jsonrpc: "2.0", ...message }));
    this.server.stdin.write(bodies.map((body) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`).join(""));
  }

  /**
   * The next message that is wanted.
   * @param {(message: Message) => unknown} isWanted
   * @returns {Promise<Message>}
   */
  next(isWanted) {
    return new Promise((resolve, reject) => {
      const stop = () => (clearTimeout(timer), this.off("message", look).off("end", fail));
      const look = (/** @type {Message} */ message) => isWanted(message) && (stop(), resolve(message));
      const fail = () => (stop(), reject(new Error(`Nothing came. Published: ${JSON.stringify([...this.published])}`)));
      const timer = setTimeout(fail, PATIENCE_MS);
      this.on("message", look).on("end", fail);
    });
  }

  /**
   * The result. An error is thrown, with its `code`.
   * @param {string} method
   * @param {unknown} [params]
   */
  async request(method, params) {
    const id = ++this.#lastId;
    this.send({ id, method, params });
    const { result, error } = await this.next((message) => message.id === id && !message.method);
    if (error) throw Object.assign(new Error(`${method}: ${error.message}`), { code: error.code });
    return result;
  }

  async initialize() {
    const workspaceFolders = [{ uri: this.uri("."), name: "test" }];
    const answer = await this.request("initialize", { processId: null, workspaceFolders, capabilities: this.capabilities });
    this.send({ method: "initialized", params: {} });
    return answer;
  }

  /** @param {string} file */
  open(file, text = this.text(file)) {
    this.buffers.set(file, { text, version: 1 });
    const textDocument = { uri: this.uri(file), languageId: "rescript", version: 1, text };
    this.send({ method: "textDocument/didOpen", params: { textDocument } });
  }

  /**
   * Replaces a range of an open file, or all of it.
   * @param {string} file
   * @param {string} text
   * @param {Range} [range]
   */
  change(file, text, range) {
    const version = (this.buffers.get(file)?.version ?? 0) + 1;
    this.buffers.set(file, { text: range ? applyEdits(this.text(file), [{ range, newText: text }]) : text, version });
    const params = { textDocument: { uri: this.uri(file), version }, contentChanges: [{ text, range }] };
    this.send({ method: "textDocument/didChange", params });
  }

  /** @param {string} file */
  close(file) {
    this.buffers.delete(file);
    this.send({ method: "textDocument/didClose", params: { textDocument: { uri: this.uri(file) } } });
  }

  /**
   * Sends a `textDocument/` request. A place is a position, or a piece of the text with `|` for the cursor.
   * @param {string} method
   * @param {string} file
   * @param {string | Position} [place]
   * @param {object} [params]
   */
  ask(method, file, place, params) {
    const position = typeof place === "string" ? this.find(file, place) : place;
    const range = position && { start: position, end: position };
    return this.request(`textDocument/${method}`, { textDocument: { uri: this.uri(file) }, position, range, ...params });
  }

  /**
   * @param {string} file
   * @param {string} piece
   */
  find(file, piece) {
    const index = this.text(file).indexOf(piece.replace("|", ""));
    if (index < 0) throw new Error(`${file} does not hold ${piece}`);
    return positionAt(this.text(file), index + Math.max(0, piece.indexOf("|")));
  }

  /**
   * Waits until the diagnostics of a file's present text satisfy `isAwaited`, and gives them.
   * @param {string} file
   * @param {(diagnostics: any[]) => unknown} [isAwaited]
   */
  async diagnostics(file, isAwaited = () => true) {
    const current = () => {
      const { version, diagnostics = [] } = this.published.get(file) ?? {};
      return version === this.buffers.get(file)?.version && isAwaited(diagnostics) ? diagnostics : undefined;
    };
    if (!current()) await this.next(current);
    return current() ?? [];
  }

  /**
   * In megabytes, on Linux.
   * @param {"VmRSS" | "VmHWM"} [measure] What is in use now, or the most that ever was.
   */
  memory(measure = "VmRSS") {
    const status = fs.readFileSync(`/proc/${this.server.pid}/status`, "utf8");
    return Number(new RegExp(`${measure}:\\s*(\\d+)`).exec(status)?.[1]) / 1024;
  }
}

/**
 * Gives `task` an editor on `folder`, and ends the server afterwards.
 * @template Result
 * @param {string} folder
 * @param {Options} options
 * @param {(editor: Editor) => Promise<Result>} task
 */
export async function withEditor(folder, options, task) {
  const editor = new Editor(folder, options);
  try {
    await editor.initialize();
    return await task(editor);
  } finally {
    editor.server.kill();
    await editor.exited;
  }
}
