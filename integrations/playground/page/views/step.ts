// One step of the checker: where it looks, the types in question, and what is known once it is done.
import type { Located, Place, Step } from "../compiler/answers.ts";
import { type Child, h } from "../dom.ts";
import { coloured } from "../editor/languages.ts";
import type { SourceFile } from "../program.ts";
import { type Drawn, drawTree } from "./drawing.ts";
import { Knowledge, type KnownTree } from "./knowledge.ts";

/** Of the variables in scope, the latest are drawn. */
const MOST_ASSUMPTIONS = 6;

const STATES = { unknown: "", weak: "weak", general: "any type", rigid: "rigid" };

export function showStep(steps: Located<Step>[], index: number, files: SourceFile[], active: string): Child {
  const {
    value: { kind, story, text, level, failed, types, solved },
    places,
  } = steps[index];
  const known = new Knowledge(steps.slice(0, index + 1).map(({ value }) => value));
  const inQuestion = solved ? [...types, { ...solved, label: "becomes" }] : types;
  const assumptions = known.assumptions
    .slice(-MOST_ASSUMPTIONS)
    .map(({ label, tree }) => showType(label, drawn(known.apply(tree))));
  const solutions = known.solutions.map((solution) =>
    h("li", { class: solution === solved ? "new" : undefined }, `'${solution.label} = ${solution.text}`),
  );
  return [
    h(
      "header",
      {},
      h("span", { class: failed ? "kind error" : "kind" }, kind),
      story === "inference" && h("span", {}, `level ${level}`),
    ),
    h("p", { class: "sentence" }, text),
    places.map((place) => showExcerpt(place, files, active)),
    inQuestion.length > 0 &&
      h(
        "div",
        { class: "canvas in-question" },
        inQuestion.map(({ label, tree }) => showType(label, drawn(tree))),
      ),
    assumptions.length + solutions.length > 0 && h("h3", {}, "Known so far"),
    assumptions.length > 0 && h("div", { class: "canvas known" }, assumptions),
    solutions.length > 0 && h("ul", { class: "solutions" }, solutions),
  ];
}

const showType = (label: string, tree: Drawn) => h("figure", {}, h("figcaption", {}, label), drawTree(tree, label));

function drawn({ label, children, variable, isNew }: KnownTree): Drawn {
  const note = variable && (STATES[variable.state] || `level ${variable.level}`);
  return {
    label,
    notes: note ? [note] : [],
    class: `${variable?.state ?? ""} ${isNew ? "new" : ""}`,
    children: children.map(drawn),
  };
}

/** The first line of a place, for when the editor does not show it. */
function showExcerpt({ file, from, to }: Place, files: SourceFile[], active: string): Child {
  const text = files.find(({ name }) => name === file)?.text;
  if (text === undefined) return undefined;
  const lines = text.slice(0, from).split("\n");
  const [rest] = text.slice(from).split("\n", 1);
  const line = [
    coloured(lines[lines.length - 1].trimStart()),
    h("span", { class: "pointed-at" }, rest.slice(0, to - from)),
    coloured(rest.slice(to - from)),
  ];
  return h(
    "pre",
    { class: file === active ? "excerpt in-editor" : "excerpt" },
    h("small", {}, `${file}:${lines.length}  `),
    line,
  );
}
