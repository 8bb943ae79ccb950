// Work kept in the browser's local storage. What this version cannot read is never thrown away.
import { announce } from "../dialog.ts";
import type { Program } from "../program.ts";
import { NewerVersion, parse, parseProgram, serialise } from "./format.ts";

/** One stored record. */
export class Slot<T extends object> {
  readonly key: string;
  /** Whether it holds something that has been read or written here. */
  isUsed = false;
  readonly #read: (json: string) => T;

  constructor(name: string, read: (json: string) => T) {
    this.key = `minires/${name}`;
    this.#read = read;
  }

  load(): T | undefined {
    let json: string | null = null;
    try {
      json = localStorage.getItem(this.key);
      const value = json === null ? undefined : this.#read(json);
      this.isUsed = value !== undefined;
      return value;
    } catch (error) {
      if (json !== null) announce(`Your saved work cannot be opened, because ${(error as Error).message}. It has been kept.`);
      return undefined;
    }
  }

  save(value: T): void {
    try {
      this.#makeRoom();
      localStorage.setItem(this.key, serialise(value));
      this.isUsed = true;
    } catch (error) {
      const reason =
        error instanceof NewerVersion
          ? "a newer playground's work is in its place"
          : "the browser's storage is full or turned off";
      announce(`This is not being saved, because ${reason}. Share makes a link that holds it.`);
    }
  }

  clear(): void {
    if (!this.isUsed) return;
    localStorage.removeItem(this.key);
    this.isUsed = false;
  }

  #makeRoom(): void {
    const json = localStorage.getItem(this.key);
    try {
      if (json !== null) this.#read(json);
    } catch (error) {
      if (error instanceof NewerVersion) throw error;
      localStorage.setItem(`${this.key}/unreadable-${Date.now()}`, String(json));
    }
  }
}

export const programSlot = (name: string) => new Slot<Program>(`program/${name}`, parseProgram);

export const progress = new Slot("progress", (json) => {
  const { passed } = parse(json);
  if (!Array.isArray(passed)) throw new Error("it lists no exercises");
  return { passed: passed.map(String) };
});

export const appearance = new Slot("appearance", (json) => ({ theme: String(parse(json).theme) }));
