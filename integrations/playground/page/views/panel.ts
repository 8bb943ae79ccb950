// The views beside the editor, of which one is open. Only that one is kept up to date.
import { byId, replace } from "../dom.ts";
import { STAGES, type Stage, type ViewName, isStage } from "../program.ts";
import { showTabs } from "../tabs.ts";
import { decisionsView } from "./decisions.ts";
import { javascriptView } from "./javascript.ts";
import { OutputView } from "./output.ts";
import { Stepper } from "./stepper.ts";
import { declarationsView, stageView } from "./text.ts";
import type { Tools, View } from "./view.ts";

const TITLES = {
  js: "JavaScript",
  output: "Output",
  infer: "Inference",
  signatures: "Signatures",
  match: "Matches",
  declarations: ".d.ts",
};

export class Panel {
  readonly output = new OutputView();
  readonly #views = new Map<ViewName, View>();
  readonly #tools: Tools;
  readonly #onChoice: () => void;
  #name: ViewName = "js";
  #lastStage: Stage = "types";

  constructor(tools: Tools, onChoice: () => void) {
    this.#tools = tools;
    this.#onChoice = onChoice;
  }

  get name(): ViewName {
    return this.#name;
  }

  get view(): View {
    const view = this.#views.get(this.#name) ?? this.#create(this.#name);
    this.#views.set(this.#name, view);
    return view;
  }

  #create(name: ViewName): View {
    if (isStage(name)) return stageView(this.#tools, name);
    if (name === "infer" || name === "signatures") return new Stepper(this.#tools, name === "infer" ? "inference" : "matching");
    return { js: javascriptView, output: () => this.output, match: decisionsView, declarations: declarationsView }[name](
      this.#tools,
    );
  }

  open(name: ViewName): void {
    this.#name = name;
    if (isStage(name)) this.#lastStage = name;
    const choose = (chosen: ViewName) => {
      this.open(chosen);
      this.#onChoice();
    };
    const tabsOf = (titles: object) => Object.entries(titles).map(([key, label]) => ({ key: key as ViewName, label }));
    showTabs(byId("views"), tabsOf({ ...TITLES, [this.#lastStage]: "Stages" }), name, choose);
    showTabs(byId("stages"), isStage(name) ? tabsOf(STAGES) : [], name, choose);
    replace(byId("view"), this.view.element).dataset.view = name;
    this.#tools.editor.pointAt([]);
  }

  forget(): void {
    for (const view of this.#views.values()) view.forget?.();
  }
}
