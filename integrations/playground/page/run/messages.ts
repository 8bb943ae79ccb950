// What passes between the page, the sandboxed frame and the worker inside that.

/** A module's text, cut at the specifiers of its imports, which the worker replaces by URLs. */
export type Pieces = (string | { module: string })[];

export interface Job {
  modules: Record<string, Pieces>;
  entry: string;
}

/** Only "printed" and "complained" are followed by more. */
export interface RunEvent {
  kind: "printed" | "complained" | "finished" | "failed";
  text: string;
}
