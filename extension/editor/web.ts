// The manifest's `browser` entry.
import type * as vscode from 'vscode';
import { activateWith } from './activate';
import { webThread } from './worker/web-thread';

export function activate(context: vscode.ExtensionContext): void {
  activateWith(context, (script, events) => webThread(script.toString(true), events));
}
