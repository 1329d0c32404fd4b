// The manifest's `main` entry.
import type * as vscode from 'vscode';
import { activateWith } from './activate';
import { nodeThread } from './worker/nodeThread';

export function activate(context: vscode.ExtensionContext): void {
  activateWith(context, (script, events) => nodeThread(script.fsPath, events));
}
