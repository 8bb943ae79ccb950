// A read-only view of a module's JavaScript, which follows the unsaved text.
import * as vscode from "vscode";
import type { Server } from "./server";

const SCHEME = "minires-javascript";
/** How long typing must pause before the view is renewed. */
const PAUSE_MS = 200;

async function show({ document }: vscode.TextEditor): Promise<void> {
  const source = document.uri.with({ path: document.uri.path.replace(/\.resi$/, ".res") });
  const view = vscode.Uri.from({ scheme: SCHEME, path: `${source.path}.js`, query: source.toString() });
  await vscode.window.showTextDocument(view, { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true });
}

export function registerJavaScriptView(server: Server): vscode.Disposable {
  const changes = new vscode.EventEmitter<vscode.Uri>();
  const provideTextDocumentContent = (view: vscode.Uri): Promise<string> =>
    server
      .request<string>("minires/javascript", { uri: view.query })
      .catch((error: Error) => error.message.replace(/^/gm, "// "));

  const renew = (): void => {
    for (const { uri } of vscode.workspace.textDocuments) if (uri.scheme === SCHEME) changes.fire(uri);
  };
  let timer: NodeJS.Timeout | undefined;
  return vscode.Disposable.from(
    changes,
    vscode.workspace.registerTextDocumentContentProvider(SCHEME, { onDidChange: changes.event, provideTextDocumentContent }),
    vscode.commands.registerTextEditorCommand("minires.showJavaScript", show),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      if (document.languageId !== "rescript") return;
      clearTimeout(timer);
      timer = setTimeout(renew, PAUSE_MS);
    }),
  );
}
