import * as vscode from 'vscode';
import { MACROS_SETTING } from '../settings';

/** Watches what documents draw on from outside their own text: included files and the macros setting. */
export class Dependencies implements vscode.Disposable {
  /** Grows with each change. */
  generation = 0;

  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changes.event;

  /** For each document, the addresses of the files that it has asked for, whether or not they exist. */
  private readonly wanted = new Map<string, Set<string>>();
  private readonly watchers = new Map<string, vscode.Disposable>();
  private readonly subscriptions = vscode.Disposable.from(
    this.changes,
    vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration(MACROS_SETTING) && this.change()),
    vscode.workspace.onDidChangeTextDocument((event) => event.contentChanges.length && this.touch(event.document.uri)),
    vscode.workspace.onDidCloseTextDocument((document) => this.close(document.uri)),
  );

  add(document: vscode.Uri, file: vscode.Uri): void {
    const files = this.wanted.get(document.toString()) ?? new Set();
    this.wanted.set(document.toString(), files.add(file.toString()));
    const folder = vscode.Uri.joinPath(file, '..');
    if (this.watchers.has(folder.toString())) return;
    const watcher = vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(folder, '*'));
    for (const event of [watcher.onDidCreate, watcher.onDidChange, watcher.onDidDelete])
      event((uri) => this.touch(uri));
    this.watchers.set(folder.toString(), watcher);
  }

  dispose(): void {
    this.subscriptions.dispose();
    this.unwatch();
  }

  private close(document: vscode.Uri): void {
    this.wanted.delete(document.toString());
    if (this.wanted.size === 0) this.unwatch();
    this.touch(document);
  }

  private touch(file: vscode.Uri): void {
    if ([...this.wanted.values()].some((files) => files.has(file.toString()))) this.change();
  }

  private change(): void {
    this.generation++;
    this.changes.fire();
  }

  private unwatch(): void {
    for (const watcher of this.watchers.values()) watcher.dispose();
    this.watchers.clear();
  }
}
