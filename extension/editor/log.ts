import * as vscode from 'vscode';
import { Cancelled } from './worker/client';

let channel: vscode.LogOutputChannel | undefined;

function open(): vscode.LogOutputChannel {
  return (channel ??= vscode.window.createOutputChannel('Heaviside', { log: true }));
}

/** Records an internal error. A cancellation is none. */
export function logFailure(error: unknown): undefined {
  if (!(error instanceof Cancelled)) open().error(error instanceof Error ? error : String(error));
}

export function showLog(): void {
  open().show(true);
}

export function closeLog(): void {
  channel?.dispose();
  channel = undefined;
}
