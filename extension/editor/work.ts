// The two ways in which work is done: unasked and silent, or on command with progress and messages.
import * as vscode from 'vscode';
import { logFailure } from './log';
import { reportFailure } from './report';
import { subjectOf, type Subject } from './target';

/** In milliseconds. Quicker work shows no progress. */
const PROGRESS_DELAY = 600;

export async function passively<T>(
  token: vscode.CancellationToken,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T | undefined> {
  const controller = new AbortController();
  const subscription = token.onCancellationRequested(() => controller.abort());
  try {
    return await work(controller.signal);
  } catch (error) {
    return logFailure(error);
  } finally {
    subscription.dispose();
  }
}

/** Once the work has taken a while, a notification lets the user cancel it. */
export async function withProgress<T>(work: (signal: AbortSignal) => Promise<T>, title = 'Solving…'): Promise<T> {
  const controller = new AbortController();
  const result = work(controller.signal);
  const timer = setTimeout(() => {
    const options = { location: vscode.ProgressLocation.Notification, title, cancellable: true };
    void vscode.window.withProgress(options, (_, token) => {
      token.onCancellationRequested(() => controller.abort());
      return Promise.allSettled([result]);
    });
  }, PROGRESS_DELAY);
  try {
    return await result;
  } finally {
    clearTimeout(timer);
  }
}

export function registerCommand(
  id: string,
  work: (subject: Subject, argument: unknown) => Promise<unknown>,
): vscode.Disposable {
  return vscode.commands.registerCommand(id, async (argument: unknown) => {
    try {
      const subject = subjectOf(argument);
      if (subject) return await work(subject, argument);
      void vscode.window.showInformationMessage('Put the cursor in an equation in a LaTeX or Markdown file.');
    } catch (error) {
      reportFailure(error);
    }
    return undefined;
  });
}
