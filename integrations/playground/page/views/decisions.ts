// The decision tree of each `switch`, drawn. Choosing a leaf marks its case in the source.
import type { DecisionTree } from "../compiler/answers.ts";
import { h, notice, replace } from "../dom.ts";
import { type Drawn, drawTree } from "./drawing.ts";
import type { Tools, View } from "./view.ts";

const MOST_NODES = 400;

export function decisionsView({ compiler, editor }: Tools): View {
  const element = h("div", { class: "decisions" });

  function drawn(nodes: DecisionTree["nodes"], number: number, edge?: string): Drawn {
    const {
      value: { kind, label, bindings, edges },
      places,
    } = nodes[number];
    const notes = kind === "guard" ? [...bindings, "if its guard holds"] : bindings;
    const choose = places.length > 0 ? () => editor.pointAt(places) : undefined;
    return { label, notes, edge, class: kind, choose, children: edges.map(([name, next]) => drawn(nodes, next, name)) };
  }

  return {
    element,
    async update({ files, active, build }) {
      const trees = await compiler.ask(files, "decisions", active);
      const figures = trees.map(({ title, place, nodes }) => {
        const caption = h("figcaption", {}, h("button", { class: "link", onclick: () => editor.pointAt([place]) }, title));
        if (nodes.length > MOST_NODES)
          return h("figure", {}, caption, notice(`Its ${nodes.length} decisions are too many to draw.`));
        return h(
          "figure",
          {},
          caption,
          h("div", { class: "canvas" }, drawTree(drawn(nodes, 0), `The decisions of the ${title}`)),
        );
      });
      const hasErrors = build.problems.some(({ severity }) => severity === "error");
      const reason = hasErrors
        ? "There are no decision trees while the program has errors."
        : "Write a switch, and its decision tree is drawn here.";
      replace(element, figures.length > 0 ? figures : notice(reason));
    },
  };
}
