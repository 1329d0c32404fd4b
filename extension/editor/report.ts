import * as vscode from 'vscode';
import type { Refusal } from '../latex/refusal';
import { logFailure, showLog } from './log';
import { locate } from './sources/notebook';
import { Outdated } from './outdated';
import { reveal } from './commands/reveal';
import { Cancelled, TimedOut } from './worker/client';

export function placeName({ line, character }: vscode.Position): string {
  return `Line ${line + 1}, column ${character + 1}`;
}

/** Names the first refusal's place and cause, and offers to select the places of all. */
export function reportRefusals(document: vscode.TextDocument, refusals: readonly Refusal[]): void {
  const [first, ...others] = refusals;
  if (!first) return;
  for (const refusal of refusals) if (refusal.code === 'internal') logFailure(refusal.message);
  if (first.code === 'no-equation' && others.length === 0) return void vscode.window.showWarningMessage(first.message);
  const { document: own, range } = locate(document, first.span);
  const ranges = refusals
    .map(({ span }) => locate(document, span))
    .flatMap((place) => (place.document === own ? place.range : []));
  const more = others.length > 0 ? ` (And ${others.length} more.)` : '';
  const message = `${placeName(range.start)}: ${withoutLinks(first.message)}${more}`;
  void vscode.window
    .showWarningMessage(message, 'Go There')
    .then((choice) => choice && reveal(own.uri, ranges))
    .then(undefined, logFailure);
}

export function describeFailure(error: unknown): string {
  if (error instanceof Outdated) return 'The document has changed in the meantime, so nothing was done. Try again.';
  if (error instanceof TimedOut) return `This is taking too long to solve. ${error.message}`;
  return 'Heaviside met an internal error. Your document is unchanged.';
}

export function reportFailure(error: unknown): void {
  logFailure(error);
  if (error instanceof Outdated || error instanceof TimedOut) {
    void vscode.window.showWarningMessage(describeFailure(error));
  } else if (!(error instanceof Cancelled)) {
    void vscode.window.showErrorMessage(describeFailure(error), 'Show Log').then((choice) => choice && showLog());
  }
}

/** A notification turns `[text](command:id)` into a link, and a refusal may quote the user's text. */
function withoutLinks(text: string): string {
  return text.replaceAll('](', ']\u200b(');
}
