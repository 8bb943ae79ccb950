// The conformance suites, in the order of the table.
import { checkCases, checkCasesOnEmbeddedLibrary } from "./case-suite.mjs";
import { checkFormat } from "./format-suite.mjs";
import { checkGenType } from "./gentype-suite.mjs";
import { checkDocExamples, checkLibrary } from "./library-suites.mjs";
import { checkPackages } from "./package-suite.mjs";

/** @type {Record<string, (caseFilters: string[]) => Promise<import("./compare.mjs").Result[]>>} */
export const SUITES = {
  cases: checkCases,
  embedded: checkCasesOnEmbeddedLibrary,
  examples: checkDocExamples,
  library: checkLibrary,
  packages: checkPackages,
  gentype: checkGenType,
  format: checkFormat,
};
