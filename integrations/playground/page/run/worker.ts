// The thread that a user's program runs in. It prints as Node does, and ends when Node would.
import { format } from "node-inspect-extracted";
import type { Job, RunEvent } from "./messages.ts";

const post = self.postMessage.bind(self);
const send = (event: RunEvent) => post(event);

function fail(error: unknown): void {
  // A stack here names only blobs, and the exception of a ReScript program carries one.
  const withoutStack = format("%O", error).replace(/( \{|,)?\n +at .*?( \{|,)?$/gm, "$1$2");
  send({ kind: "failed", text: `Uncaught ${withoutStack}` });
}

for (const name of ["log", "info", "debug", "dir", "table", "warn", "error", "trace"] as const) {
  const kind = ["warn", "error", "trace"].includes(name) ? "complained" : "printed";
  console[name] = (...values: unknown[]) => send({ kind, text: format(...values) });
}

/** It is the program's failure, so the browser must not report it as the page's. */
function onUncaught(event: ErrorEvent | PromiseRejectionEvent): void {
  event.preventDefault();
  fail("reason" in event ? event.reason : event.error);
}
self.addEventListener("error", onUncaught);
self.addEventListener("unhandledrejection", onUncaught);

const native = {
  setTimeout: self.setTimeout.bind(self),
  setInterval: self.setInterval.bind(self),
  clear: self.clearTimeout.bind(self),
};
const timers = new Set<number>();
let isLoaded = false;

/** Waits two turns: for the promises that are settled, and then for word of those that nothing handles. */
function finishIfIdle(): void {
  native.setTimeout(() => native.setTimeout(() => isLoaded && timers.size === 0 && send({ kind: "finished", text: "" })));
}

const counted =
  (kind: "setTimeout" | "setInterval") =>
  (callback: (...values: unknown[]) => void, delay?: number, ...values: unknown[]): number => {
    const tick: TimerHandler = () => {
      if (kind === "setTimeout") cancel(timer);
      callback(...values);
    };
    const timer: number = native[kind](tick, delay);
    timers.add(timer);
    return timer;
  };

function cancel(timer: number): void {
  native.clear(timer);
  if (timers.delete(timer)) finishIfIdle();
}

Object.assign(self, {
  setTimeout: counted("setTimeout"),
  setInterval: counted("setInterval"),
  clearTimeout: cancel,
  clearInterval: cancel,
});

self.onmessage = async ({ data: { modules, entry } }: MessageEvent<Job>) => {
  const urls = new Map<string, string>();
  function urlOf(module: string): string {
    const link = () => modules[module].map((piece) => (typeof piece === "string" ? piece : JSON.stringify(urlOf(piece.module))));
    const url = urls.get(module) ?? URL.createObjectURL(new Blob(link(), { type: "text/javascript" }));
    urls.set(module, url);
    return url;
  }
  try {
    await import(urlOf(entry));
    isLoaded = true;
    finishIfIdle();
  } catch (error) {
    fail(error);
  }
};
