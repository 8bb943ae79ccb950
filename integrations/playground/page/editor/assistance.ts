// Hover and completion, from the same functions as the language server's.
import { type CompletionContext, type CompletionResult, autocompletion } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { type EditorView, hoverTooltip } from "@codemirror/view";
import type { Hover, Suggestion } from "../compiler/answers.ts";
import { type Child, h, withCode } from "../dom.ts";
import { coloured } from "./languages.ts";

/** Questions about the open file. */
export interface Assistant {
  hover(offset: number): Promise<Hover | null>;
  complete(offset: number): Promise<Suggestion[]>;
}

/** Only fences and code spans are understood. A doc comment in a shared program must not become markup. */
function showMarkdown(markdown: string): Child {
  const paragraphs = (text: string) =>
    text
      .split(/\n\n+/)
      .filter((part) => /\w/.test(part))
      .map((part) => h("p", {}, withCode(part)));
  const parts = markdown.split(/^```.*\n([^]*?)\n```$/m);
  return parts.map((part, index) => (index % 2 ? h("pre", {}, coloured(part)) : paragraphs(part)));
}

function hasInOrder(word: string, letters: string): boolean {
  let next = 0;
  return [...letters.toLowerCase()].every((letter) => (next = word.toLowerCase().indexOf(letter, next) + 1) > 0);
}

export function assistance(assistant: Assistant): Extension {
  const hover = hoverTooltip(async (_, offset) => {
    const found = await assistant.hover(offset).catch(() => null);
    if (!found) return null;
    const create = () => ({ dom: h("div", { class: "hover" }, showMarkdown(found.text)) });
    return { pos: found.place.from, end: found.place.to, above: true, create };
  });

  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    if (!context.explicit && !context.matchBefore(/(?:[A-Za-z_]\w*|[^\d.]\.|->|[~#@])$/)) return null;
    const all = await assistant.complete(context.pos).catch(() => []);
    const suggestions = all.filter(({ filter, edit }) =>
      hasInOrder(filter, context.state.sliceDoc(edit.place.from, context.pos)),
    );
    if (suggestions.length === 0) return null;
    const options = suggestions.map(({ label, detail, edit: { place, text } }) => ({
      label,
      detail,
      apply: (view: EditorView) => {
        const changes = { from: place.from, to: place.to, insert: text };
        view.dispatch({
          changes,
          selection: { anchor: place.from + text.length },
          userEvent: "input.complete",
          scrollIntoView: true,
        });
      },
    }));
    return { from: context.matchBefore(/\w*/)?.from ?? context.pos, options, filter: false };
  }

  return [hover, autocompletion({ override: [complete], icons: false })];
}
