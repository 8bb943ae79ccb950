// The formatter against the official one, on the sources of the cases and of the library.
import { MINIRES, executeOfficial } from "../support/compilers.mjs";
import { officialLibrarySources } from "../support/doc-examples.mjs";
import { isReScript, readFiles } from "../support/files.mjs";
import { execute, inParallel } from "../support/process.mjs";
import { inFolder } from "../support/project.mjs";
import { cached } from "./cache.mjs";
import { CASES } from "./cases.mjs";

/** @import { Result } from "./compare.mjs" */

/** Code that the official formatter changes or does not settle on, and what it makes of it. */
const OFFICIAL_FAULTS = [
  { code: /\(\w+ \? \w+ : \w+\) \?/, reason: "The parentheses around a ternary that is a condition are dropped." },
  { code: /->\w+\(~\w+=_/, reason: "A labelled placeholder after a pipe is dropped." },
  { code: /\$\{`/, reason: "A template inside a hole is merged into the outer one." },
  { code: /: \{\w+: \w+\} =>/, reason: "A nested record is replaced by its internal name." },
  { code: /\.\.\.\[\]/, reason: "The spread of an empty array is dropped." },
  { code: /^ +@\w+\n +open /m, reason: "An attribute on a local `open` is dropped." },
  { code: /^ *\] \/\*.*\*\/,$/m, reason: "A comment after tags on several lines moves again on a second run." },
];

const STRING_OR_COMMENT = /\/\/.*|\/\*[^]*?\*\/|"(?:\\.|[^"\\])*"|`(?:\\[^]|[^`\\])*`|'(?:\\.|[^'\\])'/;

/**
 * The library is formatted already, so its lists are put on one line and its indentation is removed.
 * @param {string} text
 */
const squeezed = (text) =>
  text.replace(new RegExp(`(${STRING_OR_COMMENT.source})|([,([])\\n *|\\n +`, "g"), (_, kept, sign) => kept ?? (sign ? `${sign} ` : "\n"));

/**
 * What the official formatter settles on, for each file that it accepts.
 * @param {Record<string, string>} sources
 * @returns {Promise<Record<string, string>>}
 */
const officialTexts = (sources) =>
  cached(["format", sources], async () => {
    /** @param {Record<string, string>} files */
    const formatAll = (files) =>
      inFolder(files, async (folder) => {
        const names = Object.keys(files);
        const runs = await inParallel(names, (name) => executeOfficial("bsc", ["-format", name], folder));
        return Object.fromEntries(names.flatMap((name, index) => (runs[index].status === 0 ? [[name, runs[index].stdout]] : [])));
      });
    const once = await formatAll(sources);
    return { ...once, ...(await formatAll(Object.fromEntries(Object.entries(once).filter(([name, text]) => text !== sources[name])))) };
  });

/**
 * @param {string} official
 * @param {string} minires
 */
function firstDifference(official, minires) {
  const [expected, actual] = [official.split("\n"), minires.split("\n")];
  const at = [...expected, undefined].findIndex((line, index) => line !== actual[index]);
  return `line ${at + 1} is ${JSON.stringify(actual[at])}, not ${JSON.stringify(expected[at])}`;
}

/**
 * Each file must come out as the official text.
 * @returns {Promise<Result[]>}
 */
export async function checkFormat() {
  const library = Object.entries(officialLibrarySources()).map(([file, text]) => [`library/${file}`, squeezed(text)]);
  const sources = { ...readFiles(CASES, isReScript), ...Object.fromEntries(library) };
  const official = await officialTexts(sources);
  return inFolder(sources, async (folder) => {
    await execute(MINIRES, ["format", "."], { cwd: folder });
    const formatted = readFiles(folder);
    return Object.entries(official).map(([name, text]) => {
      if (formatted[name] === text) return { name };
      const reason = OFFICIAL_FAULTS.find(({ code }) => code.test(formatted[name]))?.reason;
      return reason ? { name, reason } : { name, fault: firstDifference(text, formatted[name]) };
    });
  });
}
