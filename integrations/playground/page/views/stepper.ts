// Inference or signature matching, one step at a time, forwards and back.
import type { Located, Step } from "../compiler/answers.ts";
import { h, iconButton, notice, replace } from "../dom.ts";
import type { SourceFile } from "../program.ts";
import { showStep } from "./step.ts";
import type { Snapshot, Tools, View } from "./view.ts";

const NOTHING = {
  inference: "Write a let, and step through the inference of its type here.",
  matching: "Give a module a signature, apply a functor or add a .resi file, and step through the matching here.",
};

/** The list shows the page of this many steps that has the current one. */
const PAGE = 200;

export class Stepper implements View {
  readonly element = h("div", { class: "stepper", onkeydown: (event: KeyboardEvent) => this.#onKey(event) });
  readonly #tools: Tools;
  readonly #story: Step["story"];
  #files: SourceFile[] = [];
  #steps: Located<Step>[] = [];
  #index = 0;
  #page = -1;

  readonly #back = [
    iconButton("first", "First step", () => this.#go(0)),
    iconButton("back", "Step back", () => this.#go(this.#index - 1)),
  ];
  readonly #forward = [
    iconButton("forward", "Step forward", () => this.#go(this.#index + 1)),
    iconButton("last", "Last step", () => this.#go(Infinity)),
  ];
  readonly #slider: HTMLInputElement = h("input", {
    type: "range",
    min: 1,
    "aria-label": "Step",
    oninput: () => this.#go(this.#slider.valueAsNumber - 1),
  });
  readonly #counter = h("span", { class: "counter" });
  readonly #controls = h("div", { class: "controls" }, this.#back, this.#forward, this.#slider, this.#counter);
  readonly #detail = h("div", { class: "step", tabindex: 0, "aria-live": "polite" });
  readonly #list = h("ol", { class: "steps", tabindex: 0, "aria-label": "Steps" });

  constructor(tools: Tools, story: Step["story"]) {
    this.#tools = tools;
    this.#story = story;
  }

  async update({ files, active }: Snapshot): Promise<void> {
    const steps = await this.#tools.compiler.ask(files, "trace", active);
    this.#steps = steps.filter(({ value }) => value.story === this.#story);
    this.#files = files;
    this.#page = -1;
    if (this.#steps.length === 0) return void replace(this.element, notice(NOTHING[this.#story]));
    if (!this.element.contains(this.#controls)) replace(this.element, this.#controls, this.#detail, this.#list);
    this.#go(this.#index);
  }

  forget(): void {
    this.#index = 0;
  }

  #onKey(event: KeyboardEvent): void {
    const inList = event.target === this.#list;
    const moves: Record<string, number> = {
      ArrowLeft: -1,
      ArrowRight: 1,
      Home: -Infinity,
      End: Infinity,
      ...(inList && { ArrowUp: -1, ArrowDown: 1 }),
    };
    if (!(event.key in moves) || event.altKey || event.metaKey) return;
    event.preventDefault();
    this.#go(this.#index + moves[event.key]);
  }

  #go(wanted: number): void {
    const last = this.#steps.length - 1;
    const index = (this.#index = Math.max(0, Math.min(wanted, last)));
    for (const button of this.#back) button.ariaDisabled = String(index === 0);
    for (const button of this.#forward) button.ariaDisabled = String(index === last);
    Object.assign(this.#slider, { max: last + 1, value: index + 1 });
    replace(this.#counter, `${index + 1} / ${last + 1}`);
    replace(this.#detail, showStep(this.#steps, index, this.#files, this.#tools.editor.active));
    this.#showList();
    this.#tools.editor.pointAt(this.#steps[index].places);
  }

  #showList(): void {
    const page = Math.floor(this.#index / PAGE);
    const first = page * PAGE;
    if (page !== this.#page) {
      const rows = this.#steps.slice(first, first + PAGE).map(({ value: { text, depth, failed } }, offset) => {
        const style = `--depth: ${Math.min(depth, 12)}`;
        return h("li", { style, class: failed ? "error" : undefined, onclick: () => this.#go(first + offset) }, text);
      });
      replace(this.#list, rows);
      this.#page = page;
    }
    this.#list.querySelector("[aria-current]")?.removeAttribute("aria-current");
    const row = this.#list.children[this.#index - first];
    row.ariaCurrent = "step";
    row.scrollIntoView({ block: "nearest" });
  }
}
