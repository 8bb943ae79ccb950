// The extension starts the language server and adds a few commands. All that it knows of ReScript is its grammar.
import fs from "node:fs";
import * as vscode from "vscode";
import { registerJavaScriptView } from "./javascript";
import { Server } from "./server";

let server: Server | undefined;

/** Goes from `A.res` to `A.resi`, which it offers to create, and back. */
async function switchFile({ document }: vscode.TextEditor): Promise<void> {
  const { uri } = document;
  const isInterface = uri.path.endsWith(".resi");
  const other = uri.with({ path: isInterface ? uri.path.slice(0, -1) : `${uri.path}i` });
  if (!fs.existsSync(other.fsPath)) {
    const message = `This module has no ${isInterface ? "implementation" : "interface"} file.`;
    const offers = isInterface || document.isUntitled ? [] : ["Create It"];
    if (!(await vscode.window.showInformationMessage(message, ...offers))) return;
    await createInterface(uri, other);
  }
  await vscode.window.showTextDocument(other);
}

/** Applies the server's action that writes the file `target`. */
async function createInterface(source: vscode.Uri, target: vscode.Uri): Promise<void> {
  const start = new vscode.Range(0, 0, 0, 0);
  const actions = await vscode.commands.executeCommand<vscode.CodeAction[]>("vscode.executeCodeActionProvider", source, start);
  const edit = actions.find((action) => action.edit?.has(target))?.edit;
  if (!edit) throw new Error("The interface cannot be inferred while the module has errors.");
  await vscode.workspace.applyEdit(edit, { isRefactoring: true });
}

export function activate(context: vscode.ExtensionContext): void {
  const started = (server = new Server());
  context.subscriptions.push(
    registerJavaScriptView(started),
    vscode.commands.registerCommand("minires.switchFile", () => {
      const editor = vscode.window.activeTextEditor;
      return editor && switchFile(editor);
    }),
    vscode.commands.registerCommand("minires.restart", () => started.restart()),
    vscode.workspace.onDidGrantWorkspaceTrust(() => started.restart()),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("minires.path")) started.restart();
    }),
  );
  started.restart();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
