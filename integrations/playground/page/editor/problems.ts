// The errors and warnings under the editor.
import type { Build, Place, Problem } from "../compiler/answers.ts";
import { showDocument } from "../course/documents.ts";
import { byId, h, icon, replace, withCode } from "../dom.ts";
import type { Editor } from "./editor.ts";

const MOST_SHOWN = 50;

const counted = (count: number, noun: string) => (count === 0 ? [] : [`${count} ${noun}${count === 1 ? "" : "s"}`]);

export function showProblems(editor: Editor, { problems }: Build): void {
  const errors = problems.filter(({ severity }) => severity === "error").length;
  const counts = [...counted(errors, "error"), ...counted(problems.length - errors, "warning")];
  const status = byId("status");
  status.className = errors > 0 ? "error" : problems.length > 0 ? "warning" : "success";
  replace(status, counts.join(", ") || [icon("passed"), "No problems"]);
  replace(
    byId("problems"),
    problems.slice(0, MOST_SHOWN).map((problem) => showProblem(editor, problem)),
  );
}

export function showFailure(message: string): void {
  replace(byId("status"), "The compiler stopped").className = "error";
  const reassurance = h("p", {}, "Your files are safe, and it starts afresh at your next edit.");
  replace(
    byId("problems"),
    h("li", { class: "problem error", role: "alert" }, h("p", { class: "message" }, message), reassurance),
  );
}

function showProblem(editor: Editor, { severity, code, place, message, caption, labels, notes, help, fixes }: Problem) {
  const link = (to: Place) => h("button", { class: "link", onclick: () => editor.reveal(to) }, editor.describe(to));
  const explain = () => showDocument(`compiler/diagnostics/explanations/${code}.md`);
  return h(
    "li",
    { class: `problem ${severity}` },
    h(
      "p",
      { class: "message" },
      withCode(message),
      " ",
      h("button", { class: "link code", title: "Explain", onclick: explain }, code),
    ),
    h("p", {}, link(place), " ", caption && withCode(caption)),
    labels.map((label) => h("p", {}, link(label.place), " ", withCode(label.text))),
    [...notes, help].map((text) => text && h("p", {}, withCode(text))),
    fixes.map(({ title, edits }) =>
      h("button", { class: "small fix", onclick: () => editor.apply(edits) }, h("span", {}, withCode(title))),
    ),
  );
}
