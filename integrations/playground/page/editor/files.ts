// The tabs above the editor, and the dialogs that add, rename and delete a file.
import type { Problem } from "../compiler/answers.ts";
import { confirmLoss, showDialog } from "../dialog.ts";
import { type Child, byId, h } from "../dom.ts";
import { faultOfName } from "../program.ts";
import { showTabs } from "../tabs.ts";
import type { Editor } from "./editor.ts";

export function showFileTabs(editor: Editor, problems: Problem[]): void {
  const hasError = (name: string) => problems.some(({ place, severity }) => place.file === name && severity === "error");
  const tabs = editor.files.map(({ name }) => ({ key: name, label: name, class: hasError(name) ? "has-error" : undefined }));
  showTabs(byId("files"), tabs, editor.active, (name) => editor.open(name));
}

/** Gives the button that was pressed, and the name, which is valid if that button was `verb`. */
async function askName(title: string, value: string, others: string[], verb: string, otherButton?: Child) {
  const input = h("input", { value, autofocus: true, autocomplete: "off", autocapitalize: "off", spellcheck: "false" });
  const validate = () => input.setCustomValidity(faultOfName(input.value, others));
  input.addEventListener("input", validate);
  validate();
  const hint = h("small", {}, "A .res file is a module. A .resi file of the same name is its interface.");
  const buttons = [h("button", { value: verb, class: "primary" }, verb), otherButton];
  const closed = showDialog(title, h("label", {}, "Name", input, hint), buttons);
  input.setSelectionRange(0, value.indexOf("."));
  return { button: await closed, name: input.value };
}

/** `startOf` gives the text that a new file starts with. */
export async function addFile(editor: Editor, startOf: (name: string) => Promise<string>): Promise<void> {
  const { button, name } = await askName(
    "New file",
    "Other.res",
    editor.files.map((file) => file.name),
    "Add",
  );
  if (button !== "Add") return;
  editor.add({ name, text: await startOf(name) });
  editor.focus();
}

export async function changeFile(editor: Editor): Promise<void> {
  const { active } = editor;
  const others = editor.files.map((file) => file.name).filter((name) => name !== active);
  const remove = others.length > 0 && h("button", { value: "Delete", class: "danger", formnovalidate: true }, "Delete");
  const { button, name } = await askName(active, active, others, "Rename", remove);
  if (button === "Rename") editor.renameActive(name);
  if (button === "Delete" && (await confirmLoss(`Delete ${active}?`, "This cannot be undone.", "Delete"))) editor.removeActive();
}
