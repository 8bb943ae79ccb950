// The examples in the doc comments of `@rescript/runtime`, as programs that print their values.
import path from "node:path";
import { NODE_MODULES, isReScript, readFiles } from "./files.mjs";

/** Clocks, dice, timers and stack traces differ from run to run. */
const UNREPEATABLE = /random|[sS]huffle|\bnow\(|Date\.make\(\)|Console\.(time|trace)|set(Timeout|Interval)/;

/** A line that starts a top-level item, as opposed to carrying on the one above. */
const ITEM_START = /^(?=[\w"`'([{<#!@%]|-\d)/m;
const SHOWS_NO_VALUE = /^(\s*$|\/[/*]|[@%]|(and|exception|external|for|include|let|module|open|type|Console|Js\.log\w*)\b)/;

/** The `.res` and `.resi` files of the official library, by file name. */
export const officialLibrarySources = () => readFiles(path.join(NODE_MODULES, "@rescript/runtime/lib/ocaml"), isReScript);

/**
 * Some of these do not compile or do not run under the official compiler either.
 * @returns {{module: string, name: string, source: string}[]} `module` is the one documented, such as
 *   `Stdlib_Array`. `name` is unique and can name a module.
 */
export function docExamples() {
  return Object.entries(officialLibrarySources()).flatMap(([file, text]) =>
    [...text.matchAll(/^```rescript\n(.*?)^```/gms)]
      .map(([, snippet], index) => ({
        module: path.parse(file).name,
        name: `Example_${file.replace(".", "_")}_${index + 1}`,
        source: snippet.split(ITEM_START).map(printValue).join(""),
      }))
      .filter(({ source }) => !UNREPEATABLE.test(source)),
  );
}

/** @param {string} item */
const printValue = (item) => (SHOWS_NO_VALUE.test(item) ? item : `Console.log({\n${item}\n})\n`);
