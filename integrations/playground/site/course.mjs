// Turns the Markdown of docs/tour into the pages of the course. docs/playground.md describes what a lesson may hold.
import fs from "node:fs";
import path from "node:path";
import { Marked } from "marked";

/**
 * @import { Tokens } from "marked"
 * @import { Document, Example, Page } from "../page/course/model.ts"
 * @import { SourceFile, ViewName } from "../page/program.ts"
 * @typedef {{language: string, options: Record<string, string | undefined>, text: string}} Fence
 */

export const REPOSITORY = path.resolve(import.meta.dirname, "../../..");
const TOUR = "docs/tour";
const EXPLANATIONS = "compiler/diagnostics/explanations";
const MAIN = "Main.res";
const MOST_UNFOLDED_LINES = 12;

/** @param {string} file */
const read = (file) => fs.readFileSync(path.join(REPOSITORY, file), "utf8").replaceAll("\r\n", "\n");

/** @param {string} text */
const escape = (text) => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** @param {string} file */
const nameOf = (file) => (file === "README.md" ? "start" : file.replace(/^\d+-|\.md$/g, ""));

/** @param {string} file */
const numberOf = (file) => Number.parseInt(file) || undefined;

/** @returns {{pages: Page[], documents: Map<string, Document>}} */
export function readCourse() {
  /** @param {string} folder */
  const markdownIn = (folder) =>
    fs
      .readdirSync(path.join(REPOSITORY, folder))
      .filter((file) => file.endsWith(".md"))
      .sort();
  /** @param {string} file */
  const rank = (file) => (file === "README.md" ? 0 : (numberOf(file) ?? Number.MAX_SAFE_INTEGER));
  const linked = new Set(markdownIn(EXPLANATIONS).map((file) => `${EXPLANATIONS}/${file}`));
  const pages = markdownIn(TOUR)
    .sort((a, b) => rank(a) - rank(b))
    .map((file) => readPage(file, linked));
  return { pages, documents: new Map(Array.from(linked, (file) => [file, readDocument(file)])) };
}

/**
 * Its links are left out, or the site would have to carry the whole repository.
 * @param {string} file
 * @returns {Document}
 */
function readDocument(file) {
  if (!file.endsWith(".md")) return { text: read(file) };
  const marked = new Marked().use({
    renderer: {
      link: ({ tokens }) => new marked.Parser().parseInline(tokens),
      image: () => "",
      code: (token) => showBlock(readFence(token)),
    },
  });
  return { html: marked.parse(read(file), { async: false }) };
}

/**
 * @param {string} file
 * @param {Set<string>} linked Gets the files of the repository that the page links to.
 * @returns {Page}
 */
function readPage(file, linked) {
  const programs = new Programs();
  let title = "";
  const marked = new Marked().use({
    renderer: {
      heading({ tokens, depth, text }) {
        title ||= text.replace(/^\d+\. |`/g, "");
        const id = text
          .toLowerCase()
          .replace(/[^\p{L}\d _-]/gu, "")
          .replaceAll(" ", "-");
        return `<h${depth} data-heading="${id}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
      link({ href, tokens }) {
        const text = this.parser.parseInline(tokens);
        if (href.startsWith("https:")) return `<a href="${escape(href)}" target="_blank" rel="noreferrer">${text}</a>`;
        const [relative, heading] = href.split("#");
        const target = path.posix.join(TOUR, relative || file);
        if (target.startsWith("..") || !fs.statSync(path.join(REPOSITORY, target), { throwIfNoEntry: false })?.isFile()) {
          throw new Error(`${TOUR}/${file} links to ${href}, which is not a file of the repository`);
        }
        if (path.posix.dirname(target) === TOUR && target.endsWith(".md")) {
          return `<a href="#lesson/${nameOf(path.basename(target))}${heading ? `/${escape(heading)}` : ""}">${text}</a>`;
        }
        linked.add(target);
        return `<button class="link" data-document="${escape(target)}">${text}</button>`;
      },
      code(token) {
        const fence = readFence(token);
        const { excerpt } = fence.options;
        if (!excerpt) return programs.show(fence);
        linked.add(excerpt);
        return showBlock(
          fence,
          `<button class="link" data-document="${excerpt}" data-lines="${linesOf(fence.text, read(excerpt))}">${excerpt}</button>`,
        );
      },
    },
  });
  const tokens = marked.lexer(read(`${TOUR}/${file}`));
  markChecks(tokens);
  const html = marked.parser(tokens);
  return { name: nameOf(file), title, number: numberOf(file), html, programs: programs.all };
}

/**
 * Makes a place for each exercise's button, after the last of its checks and what that prints.
 * @param {import("marked").Token[]} tokens
 */
function markChecks(tokens) {
  const blocks = tokens.flatMap((token) =>
    token.type === "code" ? { token, ...readFence(/** @type {Tokens.Code} */ (token)) } : [],
  );
  blocks
    .filter(({ options }) => options.solution)
    .forEach((solution, index) => {
      const last = blocks.slice(0, blocks.indexOf(solution)).findLast(({ options }) => !options.file);
      const text = `<div data-check="exercise-${index + 1}"></div>`;
      tokens.splice(tokens.indexOf((last ?? solution).token) + 1, 0, { type: "html", raw: text, text, block: true, pre: false });
    });
}

/**
 * @param {Tokens.Code} token
 * @returns {Fence}
 */
function readFence({ lang = "", text }) {
  const [language, ...words] = lang.split(/\s+/);
  return { language, options: Object.fromEntries(words.map((word) => [word.split("=")[0], word.split("=").at(-1)])), text };
}

/**
 * @param {Fence} fence
 * @param {string} [caption]
 * @param {string} [attributes]
 */
function showBlock({ language, text }, caption = "", attributes = "") {
  const code = `<pre tabindex="0"><code data-language="${escape(language)}">${escape(text)}</code></pre>`;
  const lines = text.split("\n");
  if (language === "console" && lines.length > MOST_UNFOLDED_LINES) {
    return `<details class="block"><summary>${escape(lines[0])}</summary>${code}</details>`;
  }
  return `<figure class="block"${attributes}>${caption && `<figcaption>${caption}</figcaption>`}${code}</figure>`;
}

/**
 * The first and last line of an excerpt in its file, as `10-18`. A line with only `…` stands for any lines.
 * @param {string} excerpt
 * @param {string} whole
 */
function linesOf(excerpt, whole) {
  const lines = whole.split("\n").map((line) => line.trim());
  let [first, next] = [0, 0];
  for (const piece of excerpt.split(/^ *…$/m).filter((text) => text.trim())) {
    const wanted = piece
      .trim()
      .split("\n")
      .map((line) => line.trim());
    const start = lines.findIndex((_, at) => at >= next && wanted.every((line, offset) => lines[at + offset] === line));
    // A stale excerpt is for the tests of the docs to report.
    if (start < 0) return "1-1";
    [first, next] = [first || start + 1, start + wanted.length];
  }
  return `${first}-${next}`;
}

/** Collects the programs of one page from its blocks, in order. */
class Programs {
  /** @type {Example[]} */
  all = [];
  /** @type {SourceFile[]} The further files of the next program. */
  #files = [];
  /** @type {Example | undefined} The one that has no solution yet. */
  #exercise;

  /** @param {Fence} fence */
  show(fence) {
    const { language, options } = fence;
    const text = `${fence.text}\n`;
    if (options.file) {
      if (language === "rescript") this.#files.push({ name: path.basename(options.file), text });
      return showBlock(fence, escape(path.basename(options.file)));
    }
    if (options.check) {
      this.#exercise?.checks?.push({ text, error: options.error });
      return showBlock(fence, options.error ? "Must be refused" : "Must compile");
    }
    if (language === "output") {
      const check = this.#exercise?.checks?.at(-1);
      if (check) check.output = text;
      return showBlock(fence, check ? "Must print" : "Output");
    }
    if (language !== "rescript") return showBlock(fence);
    const files = [{ name: MAIN, text }, ...this.#files.splice(0)];
    return options.npm
      ? showBlock(fence)
      : showBlock(fence, options.exercise ? "Your answer starts here" : MAIN, ` data-program="${this.#add(files, options)}"`);
  }

  /**
   * @param {SourceFile[]} files
   * @param {Fence["options"]} options
   */
  #add(files, options) {
    const kind = options.exercise ?? options.solution ?? "example";
    const id = `${kind}-${this.all.filter((other) => other.id.startsWith(kind)).length + 1}`;
    const solved = options.solution ? this.#exercise : undefined;
    const kept = solved?.files.filter(({ name }) => !files.some((file) => file.name === name)) ?? [];
    const view = /** @type {ViewName} */ (options.view ?? solved?.view ?? "js");
    /** @type {Example} */
    const example = { id, files: [...files, ...kept], active: MAIN, view, checks: options.exercise ? [] : undefined };
    this.all.push(example);
    if (kind !== "example") this.#exercise = options.exercise ? example : undefined;
    return id;
  }
}
