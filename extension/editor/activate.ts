import * as vscode from 'vscode';
import { registerCodeActions } from './codeActions';
import { registerCopyCommand } from './copy';
import { registerHover } from './hover/provider';
import { registerInsertCommands } from './insert';
import { closeLog } from './log';
import { registerPreview } from './preview/register';
import { Solver } from './solver';
import { WorkerClient } from './worker/client';
import type { Contract } from './worker/messages';
import type { TypesetterContract } from './worker/contracts';
import type { Thread, ThreadEvents } from './worker/thread';

/** Registers every feature. No worker starts until one is needed. */
export function activateWith(
  { extensionUri, subscriptions }: vscode.ExtensionContext,
  startThread: (script: vscode.Uri, events: ThreadEvents) => Thread,
): void {
  const worker = <C extends Contract>(file: string) =>
    new WorkerClient<C>((events) => startThread(vscode.Uri.joinPath(extensionUri, 'dist', file), events));
  const solver = new Solver(worker('solver.js'));
  const typesetter = worker<TypesetterContract>('typesetter.js');
  subscriptions.push(
    solver,
    typesetter,
    ...registerInsertCommands(solver),
    registerCopyCommand(solver),
    registerHover(solver, typesetter),
    registerCodeActions(solver),
    registerPreview(solver, extensionUri),
    { dispose: closeLog },
  );
}
