// The views that only show a text: the declarations, and the stages of `minires inspect`.
import type { Extension } from "@codemirror/state";
import { h, notice, replace } from "../dom.ts";
import { LANGUAGES } from "../editor/languages.ts";
import { createReader, setText } from "../editor/reader.ts";
import { STAGES, type Stage } from "../program.ts";
import type { Snapshot, Tools, View } from "./view.ts";

function textView(label: string, language: Extension, textOf: (snapshot: Snapshot) => Promise<string | null>): View {
  const reader = createReader(label, language);
  const banner = h("div");
  return {
    element: h("div", { class: "reading" }, banner, reader.dom),
    async update(snapshot) {
      const text = await textOf(snapshot);
      const hasErrors = snapshot.build.problems.some(({ severity }) => severity === "error");
      setText(reader, text ?? "");
      replace(
        banner,
        !text &&
          notice(
            hasErrors ? "There is nothing to show while the program has errors." : "There is nothing to show for this file.",
          ),
      );
    },
  };
}

export const declarationsView = ({ compiler }: Tools): View =>
  textView("TypeScript declarations", LANGUAGES.ts, ({ files, active }) => compiler.ask(files, "declarations", active));

export function stageView({ compiler }: Tools, stage: Stage): View {
  const language = stage === "types" || stage === "interface" ? LANGUAGES.rescript : [];
  return textView(STAGES[stage], language, ({ files, active }) => compiler.ask(files, "show", active, stage));
}
