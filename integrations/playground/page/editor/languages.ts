// Colours for code. They come from the look of each word alone, so that they never wait for the compiler.
import { StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import { javascript, typescript } from "@codemirror/legacy-modes/mode/javascript";
import { rust } from "@codemirror/legacy-modes/mode/rust";
import { highlightCode, tagHighlighter, tags } from "@lezer/highlight";
import { type Child, h } from "../dom.ts";

const KEYWORD =
  /^(?:and|as|assert|async|await|catch|constraint|downto|else|exception|external|for|if|in|include|let|module|mutable|of|open|private|rec|switch|to|try|type|when|while|with)(?![\w'])/;

const WORDS: [RegExp, string | null][] = [
  [/^\/\/.*/, "comment"],
  [/^'(?:[^'\\]|\\[^']+|\\')'/u, "string"],
  [/^\\"[^"]*"/, null],
  [/^'[a-z_]\w*/, "typeName"],
  [KEYWORD, "keyword"],
  [/^(?:true|false)(?![\w'])|^\d[\w.]*/, "number"],
  [/^#\w+|^[A-Z][\w']*/, "typeName"],
  [/^(?:@@?|%%?)[a-zA-Z][\w.]*/, "meta"],
  [/^~[a-z_][\w']*/, "labelName"],
  [/^[a-z_][\w']*/, null],
  [/^[-+*/<>=!&|:?^%]/, "operator"],
];

/** What a line starts inside of: a string with this quote, or so many comments. */
interface Inside {
  quote: string;
  comments: number;
}

function token(stream: StringStream, inside: Inside): string | null {
  if (inside.quote) {
    if (stream.eat(inside.quote)) inside.quote = "";
    else if (stream.next() === "\\") stream.next();
    return "string";
  }
  const isOpening = Boolean(stream.match("/*"));
  if (isOpening || inside.comments > 0) {
    if (isOpening) inside.comments += 1;
    else if (stream.match("*/")) inside.comments -= 1;
    else stream.next();
    return "comment";
  }
  const word = WORDS.find(([pattern]) => stream.match(pattern));
  if (word) return word[1];
  const next = stream.next();
  if (next === '"' || next === "`") inside.quote = next;
  return inside.quote ? "string" : null;
}

export const LANGUAGES = {
  rescript: StreamLanguage.define<Inside>({
    startState: () => ({ quote: "", comments: 0 }),
    token,
    languageData: { commentTokens: { line: "//" }, closeBrackets: { brackets: ["(", "[", "{", '"', "`"] } },
  }),
  js: StreamLanguage.define(javascript),
  ts: StreamLanguage.define(typescript),
  rust: StreamLanguage.define(rust),
};

export type LanguageName = keyof typeof LANGUAGES;

export const isLanguage = (name: string): name is LanguageName => Object.hasOwn(LANGUAGES, name);

const highlighter = tagHighlighter([
  { tag: tags.comment, class: "comment" },
  { tag: [tags.string, tags.special(tags.string)], class: "string" },
  { tag: tags.keyword, class: "keyword" },
  { tag: [tags.number, tags.atom, tags.bool], class: "number" },
  { tag: tags.typeName, class: "type" },
  { tag: [tags.meta, tags.labelName], class: "label" },
  { tag: tags.operator, class: "operator" },
]);

export const colours = syntaxHighlighting(highlighter);

/** Coloured code, for outside an editor. */
export function coloured(code: string, language: LanguageName = "rescript"): Child {
  const parts: Child[] = [];
  const put = (text: string, classes: string) => parts.push(classes ? h("span", { class: classes }, text) : text);
  highlightCode(code, LANGUAGES[language].parser.parse(code), highlighter, put, () => parts.push("\n"));
  return parts;
}
