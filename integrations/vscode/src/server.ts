// Starts and stops `minires lsp`.
import path from "node:path";
import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { findBinary } from "./binary";

/** Where to look for `node_modules`: the workspace's folders, and those of its open sources for a project further down. */
function searchFolders(): string[] {
  const sources = vscode.workspace.textDocuments.filter(({ languageId }) => languageId === "rescript");
  const inWorkspace = sources.filter(({ uri }) => vscode.workspace.getWorkspaceFolder(uri));
  const roots = (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath);
  return [...roots, ...inWorkspace.map(({ uri }) => path.dirname(uri.fsPath))];
}

export class Server {
  private readonly log = vscode.window.createOutputChannel("minires", { log: true });
  /** Each start waits for the one before it. */
  private started: Promise<LanguageClient | undefined> = Promise.resolve(undefined);

  restart(): void {
    this.started = this.stop().then(() => this.start());
  }

  async stop(): Promise<void> {
    const client = await this.started;
    await client?.dispose().catch((error: unknown) => this.log.warn(`Cannot stop the server: ${error}`));
  }

  async request<Answer>(method: string, parameters: object): Promise<Answer> {
    const client = await this.started;
    if (!client) throw new Error("The minires language server is not running.");
    return client.sendRequest(method, parameters);
  }

  private async start(): Promise<LanguageClient | undefined> {
    if (!vscode.workspace.isTrusted) return undefined;
    const setting = vscode.workspace.getConfiguration("minires").get("path", "");
    const binary = findBinary(setting, searchFolders());
    if (!binary) {
      void this.reportMissing(setting);
      return undefined;
    }
    this.log.info(`Starting ${binary}`);
    // On Windows, npm installs a batch file, which only a shell can run.
    const shell = binary.endsWith(".cmd");
    const program = { command: shell ? `"${binary}"` : binary, args: ["lsp", "--stdio"], options: { shell } };
    const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "rescript" }));
    const client = new LanguageClient("minires", "minires", program, { documentSelector, outputChannel: this.log });
    // The client shows the user why it could not start.
    return client.start().then(
      () => client,
      () => undefined,
    );
  }

  private async reportMissing(setting: string): Promise<void> {
    const message = setting
      ? `There is no program at "${setting}", which the setting minires.path names.`
      : "minires is neither in the project's node_modules nor on the PATH. Install it, or say where it is.";
    const choice = await vscode.window.showErrorMessage(message, "Try Again", "Open Settings");
    if (choice === "Try Again") this.restart();
    if (choice === "Open Settings") await vscode.commands.executeCommand("workbench.action.openSettings", "minires.path");
  }
}
