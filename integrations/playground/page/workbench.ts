// The editor, its problems and the views, kept in step with one program, which is saved as it changes.
import { CompilerClient, CompilerFailure } from "./compiler/client.ts";
import { announce, confirmLoss } from "./dialog.ts";
import { byId, iconButton, replace } from "./dom.ts";
import { Editor } from "./editor/editor.ts";
import { addFile, changeFile, showFileTabs } from "./editor/files.ts";
import { showFailure, showProblems } from "./editor/problems.ts";
import { showPane } from "./panes.ts";
import { type Program, implementationOf } from "./program.ts";
import { type Slot, programSlot } from "./stored/saved.ts";
import { Panel } from "./views/panel.ts";
import type { Snapshot } from "./views/view.ts";

export class Workbench {
  readonly compiler = new CompilerClient(showFailure);
  readonly #editor: Editor;
  readonly #panel: Panel;
  /** Where the program is saved, and what it was before anyone changed it. */
  #origin: { slot: Slot<Program>; start: Program } | undefined;
  /** Absent from an edit until that has been compiled. */
  #snapshot: Snapshot | undefined;
  #refreshing: Promise<void> | undefined;
  #changes = 0;

  constructor() {
    const editor = new Editor(byId("editor"), {
      edited: () => this.#changed(true),
      switched: () => this.#changed(false),
      selected: () => this.#snapshot && this.#panel.view.follow?.(),
      hover: (offset) => this.compiler.ask(editor.files, "hover", editor.active, offset),
      complete: (offset) => this.compiler.ask(editor.files, "complete", editor.active, offset),
    });
    this.#editor = editor;
    this.#panel = new Panel({ compiler: this.compiler, editor }, () => this.#changed(false));

    replace(
      byId("file-actions"),
      iconButton("add", "New file", () => addFile(editor, (name) => this.#startOfFile(name))),
      iconButton("edit", "Rename or delete this file", () => changeFile(editor)),
    );
    byId("run").onclick = () => (this.#panel.output.isRunning ? this.#panel.output.stop() : this.run());
    byId("format").onclick = () => this.format();
    byId("reset").onclick = () => this.#reset();
    // The same program in another tab: follow it, so that neither overwrites the other's work.
    addEventListener("storage", ({ key }) => {
      const saved = key === this.#origin?.slot.key && this.#origin.slot.load();
      if (saved && JSON.stringify(saved.files) !== JSON.stringify(editor.files)) this.#load(saved);
    });
  }

  get program(): Program {
    return { files: this.#editor.files, active: this.#editor.active, view: this.#panel.name };
  }

  get isEmpty(): boolean {
    return !this.#origin;
  }

  /** Opens what was saved under `name`, or else `start`. */
  open(name: string, start: Program): void {
    const slot = programSlot(name);
    if (slot.key === this.#origin?.slot.key) return;
    this.#origin = { slot, start };
    this.#load(slot.load() ?? start);
  }

  #load({ files, active, view }: Program): void {
    this.#panel.forget();
    this.#editor.load(files, active);
    this.#panel.open(view);
    this.#snapshot = undefined;
    this.#refresh();
  }

  async #reset(): Promise<void> {
    const origin = this.#origin;
    if (!origin || !(await confirmLoss("Start again?", "Your changes to this program will be lost.", "Reset"))) return;
    this.#load(origin.start);
    origin.slot.clear();
  }

  /** A program that was only looked at is not saved, so that it can improve with the course. */
  #changed(isEdit: boolean): void {
    if (isEdit) this.#snapshot = undefined;
    if (isEdit || this.#origin?.slot.isUsed) this.#origin?.slot.save(this.program);
    this.#refresh();
  }

  /** Resolves when all that is shown is up to date. Changes that come while it works are compiled together. */
  #refresh(): Promise<void> {
    this.#changes += 1;
    showFileTabs(this.#editor, this.#snapshot?.build.problems ?? []);
    document.body.setAttribute("aria-busy", "true");
    return (this.#refreshing ??= this.#catchUp());
  }

  async #catchUp(): Promise<void> {
    for (let seen = 0; seen !== this.#changes;) {
      // An edit is reported in the middle of the editor's update, when nothing may touch the editor.
      await Promise.resolve();
      seen = this.#changes;
      await this.#compileAndShow(() => seen === this.#changes).catch(
        (error) => error instanceof CompilerFailure || reportError(error),
      );
    }
    this.#refreshing = undefined;
    document.body.removeAttribute("aria-busy");
  }

  async #compileAndShow(isCurrent: () => boolean): Promise<void> {
    const { files, active } = this.#editor;
    const build = this.#snapshot?.build ?? (await this.compiler.ask(files, "build"));
    if (!isCurrent()) return;
    this.#snapshot = { files, active, build };
    showFileTabs(this.#editor, build.problems);
    showProblems(this.#editor, build);
    this.#editor.underline(build.problems);
    await this.#panel.view.update(this.#snapshot);
  }

  /** An interface starts as the one that its module has already. */
  async #startOfFile(name: string): Promise<string> {
    const { files } = this.#editor;
    const implementation = name.endsWith(".resi") && implementationOf(files, name);
    return (implementation && (await this.compiler.ask(files, "show", implementation.name, "interface").catch(() => ""))) || "";
  }

  async run(): Promise<void> {
    const origin = this.#origin;
    this.#panel.output.prepare();
    this.#panel.open("output");
    showPane("result");
    const { files, active } = this.#editor;
    const [build] = await Promise.all([this.compiler.ask(files, "link"), this.#refresh()]);
    // The click was not for a program that has been opened since.
    if (origin === this.#origin) this.#panel.output.start({ files, active, build });
  }

  async format(): Promise<void> {
    const { files, active } = this.#editor;
    const changes = this.#changes;
    const formatted = await this.compiler.ask(files, "format", active);
    if (changes !== this.#changes) return;
    if ("Err" in formatted) announce(`${active} was not formatted. ${formatted.Err}`);
    else if (files.some(({ name, text }) => name === active && text !== formatted.Ok)) this.#editor.reformat(formatted.Ok);
  }
}
