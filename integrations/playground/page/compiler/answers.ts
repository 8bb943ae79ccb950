// What the compiler can be asked about some files, and what it answers. src/lib.rs is the other side.
import type { SourceFile, Stage } from "../program.ts";

export interface Questions {
  build(): Build;
  /** The same, with the modules of the library that the program needs in order to run. */
  link(): Build;
  show(file: string, stage: Stage): string | null;
  declarations(file: string): string | null;
  trace(file: string): Located<Step>[];
  decisions(file: string): DecisionTree[];
  hover(file: string, offset: number): Hover | null;
  complete(file: string, offset: number): Suggestion[];
  format(file: string): { Ok: string } | { Err: string };
}

export interface Request {
  files: SourceFile[];
  question: keyof Questions;
  details: unknown[];
}

export type Reply = { answer: unknown } | { crash: string };

/** In the editor's offsets. */
export interface Place {
  file: string;
  from: number;
  to: number;
}

export interface Placed {
  place: Place;
  text: string;
}

export interface Build {
  /** JavaScript and source maps by their names. Empty after an error. */
  outputs: Record<string, string>;
  /** What each file's outputs are named after. */
  units: Record<string, string>;
  problems: Problem[];
}

export interface Problem {
  severity: "error" | "warning";
  code: string;
  place: Place;
  message: string;
  caption: string | null;
  labels: Placed[];
  notes: string[];
  help: string | null;
  fixes: { title: string; edits: Placed[] }[];
}

/** Its text is Markdown. */
export type Hover = Placed;

export interface Suggestion {
  label: string;
  detail: string;
  /** What the text from the start of the edit to the cursor is matched against. */
  filter: string;
  edit: Placed;
}

export interface Located<T> {
  value: T;
  places: Place[];
}

/** compiler/typing/src/trace/step.rs describes this and its parts. */
export interface Step {
  kind: string;
  story: "inference" | "matching";
  depth: number;
  level: number;
  text: string;
  failed: boolean;
  types: DrawnType[];
  solved: DrawnType | null;
  lowered: { variable: string; from: number; to: number } | null;
}

export interface DrawnType {
  label: string;
  text: string;
  tree: TypeTree;
}

export interface TypeTree {
  label: string;
  children: TypeTree[];
  variable: { name: string; level: number | null; state: "unknown" | "weak" | "general" | "rigid" } | null;
}

export interface DecisionTree {
  title: string;
  place: Place;
  /** The root is the first. */
  nodes: Located<Decision>[];
}

export interface Decision {
  kind: "test" | "case" | "guard" | "sequence" | "fail";
  label: string;
  bindings: string[];
  edges: [label: string, node: number][];
}
