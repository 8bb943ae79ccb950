// Asks the compiler in its worker, one question at a time. A compiler that crashes or hangs is replaced.
import type { SourceFile } from "../program.ts";
import type { Questions, Reply, Request } from "./answers.ts";

const PATIENCE_SECONDS = 30;

export class CompilerFailure extends Error {}

export class CompilerClient {
  #worker: Promise<Worker> | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  readonly #onFailure: (message: string) => void;

  constructor(onFailure: (message: string) => void) {
    this.#onFailure = onFailure;
  }

  /** Rejects with a `CompilerFailure` that has been reported already. */
  ask<Name extends keyof Questions>(files: SourceFile[], question: Name, ...details: Parameters<Questions[Name]>) {
    const answer = this.#queue.then(() => this.#send({ files, question, details }));
    this.#queue = answer.catch(() => {});
    return answer as Promise<ReturnType<Questions[Name]>>;
  }

  async #send(request: Request): Promise<unknown> {
    let worker: Worker | undefined;
    try {
      worker = await (this.#worker ??= start());
      worker.postMessage(request);
      return await reply(worker, PATIENCE_SECONDS);
    } catch (error) {
      // A trap leaves the compiler's memory half changed.
      worker?.terminate();
      this.#worker = undefined;
      const { message } = error as Error;
      this.#onFailure(worker ? `The compiler crashed: ${message}` : `The compiler could not be loaded: ${message}`);
      throw new CompilerFailure(message);
    }
  }
}

async function start(): Promise<Worker> {
  const worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  await reply(worker).catch((error) => {
    worker.terminate();
    throw error;
  });
  return worker;
}

function reply(worker: Worker, seconds?: number): Promise<unknown> {
  let timer: number | undefined;
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Reply>) =>
      "crash" in data ? reject(new Error(data.crash)) : resolve(data.answer);
    worker.onerror = ({ message }) => reject(new Error(message ?? "its worker did not start"));
    if (seconds) timer = window.setTimeout(() => reject(new Error(`it gave no answer in ${seconds} seconds`)), seconds * 1000);
  }).finally(() => clearTimeout(timer));
}
