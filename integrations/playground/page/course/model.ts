// The course as site/course.mjs writes it into `course.json`.
import type { Program } from "../program.ts";

export interface Page {
  /** The name of its file, with no number and no extension. */
  name: string;
  title: string;
  /** Only lessons have one. */
  number?: number;
  /** Each program's block has its id as `data-program`, and each exercise has a `data-check` where its button goes. */
  html: string;
  programs: Example[];
}

export interface Example extends Program {
  /** As `example-2`, `exercise-1` or `solution-1`. */
  id: string;
  /** Only exercises have them. */
  checks?: Check[];
}

/** A module that is compiled beside the learner's. */
export interface Check {
  text: string;
  /** The code of the error that it must get. */
  error?: string;
  /** What it must print. */
  output?: string;
}

/** A file of the repository that the site carries: prose, or else source. */
export type Document = { html: string } | { text: string };
