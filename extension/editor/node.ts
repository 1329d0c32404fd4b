// The manifest's `main` entry.
import type * as vscode from 'vscode';
import { activateWith } from './activate';
import { nodeThread } from './worker/node-thread';

export function activate(context: vscode.ExtensionContext): void {
  activateWith(context, (script, events) => nodeThread(script.fsPath, events));
}
