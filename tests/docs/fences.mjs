// The fenced blocks of a Markdown page, and comparing what a block shows with the truth.

const FENCE = /^(?<ticks>`{3,})(?<info>.*)\n(?<text>[^]*?)^\k<ticks>$/gm;

/** The blocks in order. ```` ```rescript error=E101 npm ```` has the options `{error: "E101", npm: true}`. */
export function findFences(page) {
  return [...page.matchAll(FENCE)].map(({ groups: { info, text }, index }) => {
    const [language, ...words] = info.trim().split(/\s+/);
    const options = Object.fromEntries(words.map((word) => word.split("=")).map(([key, value = true]) => [key, value]));
    return { language, options, text, line: page.slice(0, index).split("\n").length };
  });
}

/** The page with the text of its blocks replaced by that of `fences`. */
export function replaceFences(page, fences) {
  const remaining = fences.values();
  return page.replace(FENCE, (_, ticks, info) => `${ticks}${info}\n${remaining.next().value.text}${ticks}`);
}

/** Without the blank lines around it, and without spaces at the ends of lines. */
export function tidy(text) {
  const trimmed = text.replace(/[ \t]+$/gm, "").replace(/^\n+/, "").trimEnd();
  return trimmed && `${trimmed}\n`;
}

/** Whether `shown` is `actual`, but for times, and for lines left out where it has `…`. */
export function shows(shown, actual) {
  const withoutTimes = (text) => tidy(text).replace(/\b\d+(\.\d+)? ?(µs|ms|s)\b/g, "TIME");
  const literal = (text) => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
  const pieces = withoutTimes(shown).split(/^ *…\n/m).map(literal);
  return new RegExp(`^${pieces.join("(?:.*\\n)*")}$`).test(withoutTimes(actual));
}
