// Code that can be selected and searched, but not changed.
import { defaultKeymap } from "@codemirror/commands";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView, drawSelection, keymap } from "@codemirror/view";
import { colours } from "./languages.ts";
import { marks } from "./marks.ts";

export function createReader(label: string, extensions: Extension = []): EditorView {
  const attributes = EditorView.contentAttributes.of({ "aria-label": label, inputmode: "none" });
  const keys = keymap.of([...defaultKeymap, ...searchKeymap]);
  return new EditorView({
    extensions: [EditorState.readOnly.of(true), attributes, drawSelection(), keys, colours, marks, extensions],
  });
}

/** Replaces only what follows the common start, so that the reader keeps its place. */
export function setText(reader: EditorView, text: string): void {
  const old = reader.state.doc.toString();
  let from = 0;
  while (from < old.length && old[from] === text[from]) from += 1;
  if (old !== text) reader.dispatch({ changes: { from, to: old.length, insert: text.slice(from) } });
}
