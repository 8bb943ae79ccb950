// The JavaScript of the open module. A selection on either side marks its counterpart on the other.
import { Text } from "@codemirror/state";
import { EditorView, lineNumbers } from "@codemirror/view";
import { h, notice, replace } from "../dom.ts";
import { LANGUAGES } from "../editor/languages.ts";
import { mark } from "../editor/marks.ts";
import { createReader, setText } from "../editor/reader.ts";
import { implementationOf } from "../program.ts";
import { type Link, counterparts, readLinks } from "./source-map.ts";
import type { Tools, View } from "./view.ts";

export function javascriptView({ editor }: Tools): View {
  let links: Link[] = [];
  let file = "";
  const onSelection = EditorView.updateListener.of(({ selectionSet, state }) => {
    if (!selectionSet) return;
    const ranges = counterparts(links, "generated", state.selection.main);
    mark(reader, []);
    editor.pointAt(ranges.map((range) => ({ file, ...range })));
  });
  const reader = createReader("JavaScript", [LANGUAGES.js, lineNumbers(), EditorView.lineWrapping, onSelection]);
  const banner = h("div");
  const element = h("div", { class: "reading" }, banner, reader.dom);

  return {
    element,
    update({ files, active, build }) {
      const source = implementationOf(files, active);
      const unit = source && build.units[source.name];
      const [code, map] = [build.outputs[`${unit}.js`], build.outputs[`${unit}.js.map`]];
      const isStale = code === undefined && source?.name === file;
      if (!isStale) setText(reader, code ?? "");
      mark(reader, []);
      links = source && map ? readLinks(map, { source: Text.of(source.text.split("\n")), generated: reader.state.doc }) : [];
      file = isStale || code !== undefined ? (source?.name ?? "") : "";
      element.classList.toggle("stale", isStale);
      const reason = isStale
        ? "The program has errors. This is its last JavaScript."
        : "There is no JavaScript while the program has errors.";
      replace(banner, code === undefined && notice(source ? reason : "This interface has no .res file."));
    },
    follow() {
      editor.pointAt([]);
      mark(reader, editor.active === file ? counterparts(links, "source", editor.selection) : []);
    },
    forget: () => (file = ""),
  };
}
