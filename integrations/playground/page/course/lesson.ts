// The pane that shows a page of the course.
import { byId, h, icon, replace, withCode } from "../dom.ts";
import { showPane } from "../panes.ts";
import { progress } from "../stored/saved.ts";
import type { Workbench } from "../workbench.ts";
import { showDocument } from "./documents.ts";
import { findFault } from "./exercise.ts";
import type { Example, Page } from "./model.ts";
import { showProse } from "./prose.ts";

const nameOf = (page: Page, example: Example) => `lesson/${page.name}/${example.id}`;
const passed = () => progress.load()?.passed ?? [];

export class LessonPane {
  readonly #pages: Page[];
  readonly #workbench: Workbench;
  readonly #article = byId("article");
  #page: Page | undefined;
  /** How far each page has been read, for coming back from the glossary. */
  readonly #scrolled = new Map<Page | undefined, number>();

  constructor(pages: Page[], workbench: Workbench) {
    this.#pages = pages;
    this.#workbench = workbench;
    this.#article.onscroll = () => this.#scrolled.set(this.#page, this.#article.scrollTop);
  }

  /** `part` is the id of a program or of a heading. Gives the page, if there is one of that name. */
  show(name: string | undefined, part: string | undefined): Page | undefined {
    const page = name ? this.#pages.find((other) => other.name === name) : this.#pages[0];
    if (!page) return undefined;
    const isNew = page !== this.#page;
    if (isNew) this.#render(page);
    const named = page.programs.find(({ id }) => id === part);
    const example = named ?? (isNew || !part ? page.programs.at(0) : undefined);
    if (example) this.#open(page, example);
    showPane("lesson");
    const find = (attribute: string) => this.#article.querySelector(`[${attribute}="${CSS.escape(part ?? "")}"]`);
    const top = isNew ? this.#scrolled.get(page) : undefined;
    const target = find("data-heading") ?? (top === undefined ? find("data-program") : null);
    if (target) target.scrollIntoView({ block: "start" });
    else this.#article.scrollTo(0, top ?? 0);
    return page;
  }

  /** Another program is about to take the editor. */
  leave(): void {
    this.#page = undefined;
  }

  #open(page: Page, example: Example): void {
    this.#workbench.open(nameOf(page, example), example);
    for (const block of this.#article.querySelectorAll<HTMLElement>("[data-program]")) {
      block.classList.toggle("open", block.dataset.program === example.id);
    }
  }

  #choose(page: Page, example: Example): void {
    history.replaceState(null, "", `#${nameOf(page, example)}`);
    this.#open(page, example);
  }

  #render(page: Page): void {
    this.#page = page;
    const article = showProse(this.#article, page.html);
    for (const link of article.querySelectorAll<HTMLElement>("[data-document]")) {
      link.onclick = () => showDocument(link.dataset.document ?? "", link.dataset.lines?.split("-").map(Number));
    }
    for (const example of page.programs) {
      const onclick = () => {
        this.#choose(page, example);
        showPane("code");
      };
      article
        .querySelector(`[data-program="${example.id}"] figcaption`)
        ?.append(h("button", { class: "small", onclick }, "Open"));
      article.querySelector(`[data-check="${example.id}"]`)?.append(...this.#checker(page, example));
    }
    const index = this.#pages.indexOf(page);
    const link = (other: Page | undefined, rel: string, word: string) =>
      other && h("a", { href: `#lesson/${other.name}`, rel }, h("small", {}, word), other.title);
    const neighbours = [link(this.#pages[index - 1], "prev", "Previous"), link(this.#pages[index + 1], "next", "Next")];
    article.append(h("nav", { class: "neighbours", "aria-label": "Neighbouring pages" }, neighbours));
    this.#showContents();
  }

  #checker(page: Page, exercise: Example): HTMLElement[] {
    const name = nameOf(page, exercise);
    const verdict = h("div", { class: "verdict", role: "status" }, passed().includes(name) && "You have passed this before.");
    const check = async () => {
      this.#choose(page, exercise);
      replace(verdict, "Checking…").className = "verdict";
      const { compiler, program } = this.#workbench;
      const fault = await findFault(compiler, program.files, exercise.checks ?? []).catch(() => ({
        reason: "The compiler stopped.",
        code: "",
      }));
      verdict.className = `verdict ${fault ? "failed" : "passed"}`;
      if (fault) replace(verdict, h("b", {}, "Not yet. "), withCode(fault.reason), fault.code && h("pre", {}, fault.code));
      else replace(verdict, icon("passed"), h("b", {}, " Passed. "), "Every check holds.");
      verdict.scrollIntoView({ block: "nearest" });
      if (!fault) progress.save({ passed: [...new Set([...passed(), name])] });
      this.#showContents();
    };
    return [h("button", { class: "primary", onclick: check }, "Check my answer"), verdict];
  }

  #showContents(): void {
    const menu = byId("contents");
    const done = passed();
    const entries = this.#pages.map((page) => {
      const exercises = page.programs.filter(({ checks }) => checks);
      const isDone = exercises.length > 0 && exercises.every((exercise) => done.includes(nameOf(page, exercise)));
      const attributes = {
        href: `#lesson/${page.name}`,
        "aria-current": page === this.#page && "page",
        onclick: () => menu.hidePopover(),
      };
      const tick = isDone && h("span", { class: "success", role: "img", "aria-label": "passed" }, icon("passed"));
      return h("a", attributes, h("span", { class: "number" }, String(page.number ?? "")), page.title, tick);
    });
    replace(menu, entries);
    const lessons = this.#pages.filter(({ number }) => number !== undefined);
    const position = lessons.findIndex((page) => page === this.#page) + 1;
    replace(byId("position"), position > 0 && `Lesson ${position} of ${lessons.length}`);
  }
}
