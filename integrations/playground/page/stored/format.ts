// The form in which a program is stored, in a link and in the browser. docs/playground.md describes it.
// Every version that was ever written must still be read.
import { type Program, type SourceFile, faultOfName, isViewName } from "../program.ts";

export const VERSION = 1;

/** Stored by a later playground than this one. */
export class NewerVersion extends Error {}

export const serialise = (fields: object): string => JSON.stringify({ version: VERSION, ...fields });

export function parse(json: string): Record<string, unknown> {
  const record: Record<string, unknown> = Object(JSON.parse(json));
  if (typeof record.version !== "number") throw new Error("it has no version");
  if (record.version > VERSION) throw new NewerVersion("it was made by a newer version of the playground");
  return record;
}

export function parseProgram(json: string): Program {
  const { files: stored, active, view } = parse(json);
  if (!Array.isArray(stored) || stored.length === 0) throw new Error("it has no files");
  const files: SourceFile[] = [];
  for (const { name, text } of stored.map(Object)) {
    const others = files.map((file) => file.name);
    if (typeof name !== "string" || typeof text !== "string" || faultOfName(name, others))
      throw new Error("one of its files is malformed");
    files.push({ name, text });
  }
  return { files, active: (files.find(({ name }) => name === active) ?? files[0]).name, view: isViewName(view) ? view : "js" };
}
