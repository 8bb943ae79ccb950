// The editor: one CodeMirror view, and a state with its own history for each file.
import { acceptCompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory } from "@codemirror/commands";
import { bracketMatching } from "@codemirror/language";
import { lintKeymap, setDiagnostics } from "@codemirror/lint";
import { searchKeymap } from "@codemirror/search";
import { EditorState, type Extension } from "@codemirror/state";
import {
  EditorView,
  drawSelection,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import type { Place, Placed, Problem } from "../compiler/answers.ts";
import { h, withCode } from "../dom.ts";
import type { SourceFile } from "../program.ts";
import { type Assistant, assistance } from "./assistance.ts";
import { LANGUAGES, colours } from "./languages.ts";
import { mark, marks } from "./marks.ts";

export interface EditorListener extends Assistant {
  /** A text, or the list of files, has changed. */
  edited(): void;
  /** Another file is open. */
  switched(): void;
  selected(): void;
}

export class Editor {
  readonly #view: EditorView;
  readonly #extensions: Extension;
  readonly #listener: EditorListener;
  /** The state of the open file is the view's; the one here may be older. */
  #states = new Map<string, EditorState>();
  #active = "";

  constructor(parent: HTMLElement, listener: EditorListener) {
    this.#listener = listener;
    // Ctrl+Enter is left to the page, which runs the program.
    const editing = defaultKeymap.filter(({ key }) => key !== "Mod-Enter");
    const tab = [{ key: "Tab", run: acceptCompletion }, indentWithTab];
    this.#extensions = [
      [lineNumbers(), highlightActiveLineGutter(), highlightSpecialChars(), drawSelection(), EditorView.lineWrapping],
      [history(), bracketMatching(), closeBrackets(), LANGUAGES.rescript, colours, marks, assistance(listener)],
      keymap.of([...closeBracketsKeymap, ...editing, ...historyKeymap, ...searchKeymap, ...lintKeymap, ...tab]),
      EditorView.contentAttributes.of({ "aria-label": "Source code. Press Escape and then Tab to leave." }),
      EditorView.updateListener.of(({ docChanged, selectionSet }) => {
        if (docChanged) listener.edited();
        else if (selectionSet) listener.selected();
      }),
    ];
    this.#view = new EditorView({ parent });
  }

  get active(): string {
    return this.#active;
  }

  get files(): SourceFile[] {
    return Array.from(this.#states.keys(), (name) => ({ name, text: this.#stateOf(name)?.doc.toString() ?? "" }));
  }

  get selection(): Place {
    const { from, to } = this.#view.state.selection.main;
    return { file: this.#active, from, to };
  }

  #stateOf(name: string): EditorState | undefined {
    return name === this.#active ? this.#view.state : this.#states.get(name);
  }

  #create(doc: string): EditorState {
    return EditorState.create({ doc, extensions: this.#extensions });
  }

  load(files: SourceFile[], active: string): void {
    this.#states = new Map(files.map(({ name, text }) => [name, this.#create(text)]));
    this.#active = "";
    this.#show(active);
  }

  #show(name: string): boolean {
    const state = this.#states.get(name);
    if (!state || name === this.#active) return false;
    if (this.#states.has(this.#active)) this.#states.set(this.#active, this.#view.state);
    this.#active = name;
    this.#view.setState(state);
    return true;
  }

  open(name: string): void {
    if (this.#show(name)) this.#listener.switched();
  }

  add({ name, text }: SourceFile): void {
    this.#states.set(name, this.#create(text));
    this.#show(name);
    this.#listener.edited();
  }

  renameActive(name: string): void {
    this.#states = new Map(Array.from(this.#states, ([old, state]) => [old === this.#active ? name : old, state]));
    this.#active = name;
    this.#listener.edited();
  }

  removeActive(): void {
    this.#states.delete(this.#active);
    this.#show([...this.#states.keys()][0]);
    this.#listener.edited();
  }

  focus(): void {
    this.#view.focus();
  }

  /** Makes edits to one file, as one step of its history. */
  apply(edits: Placed[]): void {
    this.open(edits[0].place.file);
    const changes = edits.map(({ place: { from, to }, text }) => ({ from, to, insert: text }));
    this.#view.dispatch({ changes, annotations: isolateHistory.of("full") });
  }

  /** Changes the open file to `text`, and keeps the cursor before the same visible character. */
  reformat(text: string): void {
    const { doc, selection } = this.#view.state;
    let before = doc.sliceString(0, selection.main.head).replace(/\s/g, "").length;
    let anchor = 0;
    for (; before > 0 && anchor < text.length; anchor += 1) if (/\S/.test(text[anchor])) before -= 1;
    const changes = { from: 0, to: doc.length, insert: text };
    this.#view.dispatch({ changes, selection: { anchor }, annotations: isolateHistory.of("full"), scrollIntoView: true });
  }

  /** Puts the cursor at a place. */
  reveal({ file, from }: Place): void {
    this.open(file);
    if (file !== this.#active) return;
    this.#view.dispatch({ selection: { anchor: Math.min(from, this.#view.state.doc.length) }, scrollIntoView: true });
    this.focus();
  }

  /** Marks those of the places that are in the open file. It does not scroll under someone who is typing. */
  pointAt(places: Place[]): void {
    mark(
      this.#view,
      places.filter(({ file }) => file === this.#active),
      !this.#view.hasFocus && "nearest",
    );
  }

  /** As `Main.res:3`, or only the name for a file of the library. */
  describe({ file, from }: Place): string {
    const doc = this.#stateOf(file)?.doc;
    return doc ? `${file}:${doc.lineAt(Math.min(from, doc.length)).number}` : file;
  }

  underline(problems: Problem[]): void {
    const own = problems.filter(({ place }) => place.file === this.#active);
    const diagnostics = own.map(({ place: { from, to }, severity, message }) => {
      return { from, to, severity, message, renderMessage: () => h("span", {}, withCode(message)) };
    });
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }
}
