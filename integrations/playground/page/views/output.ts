// What the program prints. It runs only when asked, and all that it says is shown as text.
import { type Child, byId, h, icon, notice, replace } from "../dom.ts";
import { MAIN, implementationOf } from "../program.ts";
import type { RunEvent } from "../run/messages.ts";
import { run } from "../run/run.ts";
import type { Snapshot, View } from "./view.ts";

export class OutputView implements View {
  readonly #log = h("div", { class: "log", role: "log", "aria-label": "Output" });
  readonly #state = h("div", { role: "status" });
  readonly element = h("div", { class: "output", tabindex: 0 }, this.#log, this.#state);
  #stop: (() => void) | undefined;
  /** The files that the log came from. */
  #ran = "";

  constructor() {
    this.forget();
  }

  get isRunning(): boolean {
    return this.#stop !== undefined;
  }

  update({ files }: Snapshot): void {
    this.element.classList.toggle("stale", this.#ran !== "" && this.#ran !== JSON.stringify(files));
  }

  forget(): void {
    this.#ran = "";
    replace(this.#log);
    this.#end("Nothing runs until you press ", h("b", {}, "Run"), ", or ", h("kbd", {}, "Ctrl"), " ", h("kbd", {}, "Enter"), ".");
  }

  /** Clears the last run, while the next is being compiled. */
  prepare(): void {
    this.forget();
    replace(this.#state);
  }

  start(snapshot: Snapshot): void {
    const { files, active, build } = snapshot;
    this.forget();
    const entry = implementationOf(files, MAIN) ?? implementationOf(files, active);
    const output = `${entry && build.units[entry.name]}.js`;
    if (!(output in build.outputs))
      return this.#end(entry ? "The program cannot run while it has errors." : "There is no .res file to run.");
    this.#ran = JSON.stringify(files);
    this.update(snapshot);
    this.#stop = run(build.outputs, output, (event) => this.#show(event));
    replace(this.#state, notice(`Running ${entry?.name}…`));
    replace(byId("run"), icon("stop"), "Stop");
  }

  stop(): void {
    this.#end("Stopped.");
  }

  #show({ kind, text }: RunEvent): void {
    if (kind === "finished") return this.#end(this.#log.hasChildNodes() ? "Finished." : "Finished, with nothing printed.");
    this.#log.append(h("pre", { class: kind === "printed" ? undefined : "error" }, `${text}\n`));
    if (kind !== "printed" && kind !== "complained") this.#end("Failed.");
  }

  #end(...message: Child[]): void {
    this.#stop?.();
    this.#stop = undefined;
    replace(this.#state, notice(message));
    replace(byId("run"), icon("run"), "Run");
  }
}
