// Runs compiled modules in a sandboxed frame, which is thrown away afterwards.
import { parse } from "es-module-lexer/minimal/js";
import { h } from "../dom.ts";
import type { Job, Pieces, RunEvent } from "./messages.ts";

/** Gives a function that stops the program. After that, or after its last event, `onEvent` is not called again. */
export function run(outputs: Record<string, string>, entry: string, onEvent: (event: RunEvent) => void): () => void {
  const frame = h("iframe", { sandbox: "allow-scripts", src: "sandbox.html", hidden: true });
  const { port1: events, port2: sandbox } = new MessageChannel();
  function stop(): void {
    events.onmessage = null;
    events.close();
    frame.remove();
  }
  events.onmessage = ({ data: event }: MessageEvent<RunEvent>) => {
    if (event.kind !== "printed" && event.kind !== "complained") stop();
    onEvent(event);
  };
  try {
    const job = jobOf(outputs, entry);
    frame.addEventListener("load", () => frame.contentWindow?.postMessage(job, "*", [sandbox]), { once: true });
    document.body.append(frame);
  } catch (error) {
    sandbox.postMessage({ kind: "failed", text: (error as Error).message } satisfies RunEvent);
  }
  return stop;
}

function jobOf(outputs: Record<string, string>, entry: string): Job {
  const modules: Job["modules"] = {};
  const wanted = new Set([entry]);
  for (const name of wanted) {
    const text = outputs[name];
    const pieces: Pieces = (modules[name] = []);
    let copied = 0;
    for (const { n: specifier, s: start, e: end, d: dynamic } of parse(text, name)[0]) {
      if (specifier === undefined) continue;
      const module = specifier.replace(/^\.\//, "");
      if (!Object.hasOwn(outputs, module))
        throw new Error(`The program imports "${specifier}", but the playground has no packages.`);
      // The range of a static import leaves out the quotes.
      const quote = dynamic === -1 ? 1 : 0;
      pieces.push(text.slice(copied, start - quote), { module });
      copied = end + quote;
      wanted.add(module);
    }
    pieces.push(text.slice(copied));
  }
  return { modules, entry };
}
