import { registerFillCommand } from './commands/fill';
import * as vscode from 'vscode';
import { Checker } from './check/checker';
import { registerCheckCommand } from './check/command';
import { registerQuickFixes } from './check/quick-fixes';
import { registerCodeActions } from './code-actions';
import { registerCopyCommand } from './commands/copy';
import { Dependencies } from './sources/dependencies';
import { registerHover } from './hover/provider';
import { registerInsertCommands } from './commands/insert';
import { closeLog } from './log';
import { registerPreview } from './preview/register';
import { registerSampleCommand } from './commands/sample';
import { Solver } from './solver';
import { WorkerClient, type Patience } from './worker/client';
import type { Contract } from './worker/messages';
import type { TypesetterContract } from './worker/contracts';
import type { Thread, ThreadEvents } from './worker/thread';

/** A check reads a whole document, and its worker holds the verdicts that make the next one quick. */
const CHECK_PATIENCE: Patience = { deadline: 60_000, grace: 5000 };

/** Registers every feature. No worker starts until one is needed. */
export function activateWith(
  { extensionUri, subscriptions }: vscode.ExtensionContext,
  startThread: (script: vscode.Uri, events: ThreadEvents) => Thread,
): void {
  const worker = <C extends Contract>(file: string, patience?: Patience) =>
    new WorkerClient<C>((events) => startThread(vscode.Uri.joinPath(extensionUri, 'dist', file), events), patience);
  const dependencies = new Dependencies();
  const solver = new Solver(worker('solver.js'), dependencies);
  // Checks have a worker to themselves, so that no hover waits for one.
  const checkSolver = new Solver(worker('solver.js', CHECK_PATIENCE), dependencies);
  const checker = new Checker(checkSolver);
  const typesetter = worker<TypesetterContract>('typesetter.js');
  const previews = registerPreview(solver, extensionUri);
  subscriptions.push(
    checker,
    solver,
    checkSolver,
    dependencies,
    typesetter,
    ...registerInsertCommands(solver),
    registerCopyCommand(solver),
    registerFillCommand(solver),
    registerHover(solver, typesetter, previews.isPractising),
    registerCodeActions(solver),
    registerCheckCommand(checker),
    registerQuickFixes(solver),
    previews,
    registerSampleCommand(extensionUri),
    { dispose: closeLog },
  );
}
