// What the playground works on: a few files, and how they are being looked at.

export interface SourceFile {
  name: string;
  text: string;
}

/** The stages that are shown as plain text, with their titles. */
export const STAGES = {
  tokens: "Tokens",
  ast: "Syntax tree",
  types: "Types",
  interface: "Interface",
  ir: "IR",
  deps: "Dependencies",
};
export type Stage = keyof typeof STAGES;

export const DRAWN_VIEWS = ["js", "output", "infer", "signatures", "match", "declarations"] as const;
export type ViewName = (typeof DRAWN_VIEWS)[number] | Stage;

export interface Program {
  /** At least one. */
  files: SourceFile[];
  /** The name of the file in the editor. */
  active: string;
  view: ViewName;
}

export const MAIN = "Main.res";

export const isStage = (name: string): name is Stage => Object.hasOwn(STAGES, name);

export const isViewName = (name: unknown): name is ViewName =>
  typeof name === "string" && (isStage(name) || DRAWN_VIEWS.some((view) => view === name));

const capitalised = (name: string) => name.charAt(0).toUpperCase() + name.slice(1);

/** The `.res` file of the module that a file belongs to, if there is one. */
export const implementationOf = (files: SourceFile[], name: string): SourceFile | undefined =>
  files.find((file) => capitalised(file.name) === capitalised(name).replace(/i$/, ""));

/** Why a file cannot have this name beside the `others`, or "" if it can. */
export function faultOfName(name: string, others: string[]): string {
  if (!/^[A-Za-z]\w*\.resi?$/.test(name)) return "Use letters, digits and _, then .res or .resi, as in Shape.res.";
  return others.map(capitalised).includes(capitalised(name)) ? "There is a file of this name already." : "";
}
