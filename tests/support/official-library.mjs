// The official library as a large body of real code to compile.
import { officialLibrarySources } from "./doc-examples.mjs";
import { projectOf } from "./project.mjs";

/** Belt and Stdlib as an ordinary project, renamed so that they do not meet the installed ones. */
export function libraryAsProject() {
  const sources = Object.entries(officialLibrarySources())
    .filter(([file]) => /^(Belt|Stdlib)/.test(file))
    .map(([file, text]) => [`Own${file}`, text.replace(/\b(?=(Belt|Stdlib)_)/g, "Own")]);
  return projectOf(Object.fromEntries(sources), { warnings: { number: "-a" } });
}
