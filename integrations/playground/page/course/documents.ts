// Files of the repository, in a dialog: the compiler's source that a lesson links to, and the explanations of errors.
import { lineNumbers } from "@codemirror/view";
import { announce, showDialog } from "../dialog.ts";
import { h } from "../dom.ts";
import { LANGUAGES } from "../editor/languages.ts";
import { mark } from "../editor/marks.ts";
import { createReader, setText } from "../editor/reader.ts";
import type { Document } from "./model.ts";
import { showProse } from "./prose.ts";

const LANGUAGE_OF: Record<string, keyof typeof LANGUAGES> = {
  rs: "rust",
  res: "rescript",
  resi: "rescript",
  mjs: "js",
  ts: "ts",
};

/** `lines` are the first and the last to point at, counted from 1. */
export async function showDocument(path: string, lines?: number[]): Promise<void> {
  const response = await fetch(`documents/${path}.json`).catch(() => undefined);
  if (!response?.ok) return announce(`${path} could not be loaded.`);
  const file: Document = await response.json();
  if ("html" in file) {
    await showDialog(
      path.replace(/.*\/|\.md$/g, ""),
      showProse(h("div", { class: "prose", tabindex: 0 }), file.html),
      [],
      "document",
    );
    return;
  }
  const reader = createReader(path, [lineNumbers(), LANGUAGES[LANGUAGE_OF[path.replace(/.*\./, "")]] ?? []]);
  setText(reader, file.text);
  const closed = showDialog(path, reader.dom, [], "document source");
  if (lines) {
    const [first, last] = lines.map((number) => reader.state.doc.line(number));
    mark(reader, [{ from: first.from, to: last.to }], "center");
  }
  await closed;
  reader.destroy();
}
