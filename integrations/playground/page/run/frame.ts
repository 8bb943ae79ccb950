// The script of the sandboxed frame. It has no origin and no network, and neither has the worker that it starts.
// The program can send any message, so only bounded text is passed on.
import type { Job, RunEvent } from "./messages.ts";

/** The text of worker.ts, which the bundler puts here. */
declare const WORKER: string;

const MOST_LINES = 2000;
const MOST_CHARACTERS = 500_000;

onmessage = ({ data, ports: [page] }: MessageEvent<Job>) => {
  onmessage = null;
  const worker = new Worker(URL.createObjectURL(new Blob([WORKER], { type: "text/javascript" })));
  let [lines, characters] = [0, 0];

  function relay(event: RunEvent): void {
    page.postMessage(event);
    if (event.kind === "printed" || event.kind === "complained") return;
    worker.onmessage = null;
    worker.terminate();
  }

  worker.onmessage = ({ data: event }: MessageEvent<RunEvent | undefined>) => {
    if (typeof event?.text !== "string" || typeof event.kind !== "string") event = { kind: "complained", text: "" };
    lines += 1;
    characters += event.text.length;
    if (lines > MOST_LINES || characters > MOST_CHARACTERS) relay({ kind: "failed", text: "Stopped: that is too much output." });
    else relay({ kind: event.kind, text: event.text });
  };
  worker.onerror = ({ message }) => relay({ kind: "failed", text: message ?? "The program could not be started." });
  worker.postMessage(data);
};
