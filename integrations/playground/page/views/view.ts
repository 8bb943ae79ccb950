import type { Build } from "../compiler/answers.ts";
import type { CompilerClient } from "../compiler/client.ts";
import type { Editor } from "../editor/editor.ts";
import type { SourceFile } from "../program.ts";

/** The program at one moment, compiled. */
export interface Snapshot {
  files: SourceFile[];
  active: string;
  build: Build;
}

export interface Tools {
  compiler: CompilerClient;
  editor: Editor;
}

/** One way to look at the program, beside the editor. */
export interface View {
  readonly element: HTMLElement;
  update(snapshot: Snapshot): void | Promise<void>;
  /** The selection in the editor has moved. */
  follow?(): void;
  /** Another program is about to be shown. */
  forget?(): void;
}
