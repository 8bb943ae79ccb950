// Ranges that another part of the page points at.
import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";

export interface Range {
  from: number;
  to: number;
}

const setMarks = StateEffect.define<DecorationSet>();

export const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (current, { effects, docChanged }) =>
    effects.find((effect) => effect.is(setMarks))?.value ?? (docChanged ? Decoration.none : current),
  provide: (field) => EditorView.decorations.from(field),
});

const MARK = Decoration.mark({ class: "pointed-at" });

/** Marks these ranges and no others. */
export function mark(view: EditorView, ranges: Range[], scroll: "nearest" | "center" | false = "nearest"): void {
  const inside = ranges.filter(({ from, to }) => from < to && to <= view.state.doc.length);
  const effects: StateEffect<unknown>[] = [
    setMarks.of(
      Decoration.set(
        inside.map(({ from, to }) => MARK.range(from, to)),
        true,
      ),
    ),
  ];
  if (scroll && inside.length > 0) effects.push(EditorView.scrollIntoView(inside[0].from, { y: scroll, yMargin: 60 }));
  view.dispatch({ effects });
}
