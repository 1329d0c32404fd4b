import { LANGUAGE_IDS } from '../../document/files/languages';
import { withNumbers } from '../../service/protocol';
import * as vscode from 'vscode';
import { isRefusal } from '../../latex/refusal';
import type { Span } from '../../latex/span';
import type { Bookmark, Content } from '../../preview/messages';
import { fileOf } from '../sources/includes';
import { logFailure } from '../log';
import { placeName } from '../report';
import { isServed } from '../sources/selector';
import { readSettings } from '../settings';
import type { Solver } from '../solver';
import { middleOf, rangeOf, targetOf, type Target } from '../target';

/** What is at a bookmark, in one version of its document. */
export interface Sheet {
  readonly content: Content;
  readonly origin: string;
  /** The equation, or the cause of its refusal. */
  readonly range: vscode.Range;
  /** Follows the equation through edits. */
  readonly anchor: Span;
  readonly target: Target;
  /** Whether an equation is meant there, solved or not. */
  readonly isPosed: boolean;
  readonly isMarkdown: boolean;
}

/** Nothing, if the document is gone or is no longer LaTeX or Markdown. */
export async function loadSheet(solver: Solver, bookmark: Bookmark, signal: AbortSignal): Promise<Sheet | undefined> {
  const document = await findDocument(bookmark.uri);
  if (!document || !isServed(document)) return undefined;
  const { selection, numbers } = bookmark;
  const configured = readSettings(document);
  const method = bookmark.method ?? configured.method;
  const reply = await solver.serve(
    'worksheet',
    document,
    { selection, settings: { ...withNumbers(configured, numbers), method } },
    signal,
  );
  const range = rangeOf(document, reply.span);
  const name = (fileOf(document) ?? document.uri).path.split('/').pop() ?? '';
  const common = {
    origin: `${name}, line ${range.start.line + 1}`,
    range,
    isMarkdown: LANGUAGE_IDS.get(document.languageId) === 'markdown',
    target: { ...targetOf(document, selection), method, numbers },
  };
  if (isRefusal(reply)) {
    if (reply.code === 'internal') logFailure(reply.message);
    return {
      ...common,
      isPosed: !!reply.isPosed,
      anchor: selection,
      content: { trouble: reply.message, place: placeName(range.start), plotted: reply.plotted },
    };
  }
  const anchor = selection.start === selection.end ? middleOf(reply.span) : selection;
  return { ...common, isPosed: true, anchor, content: { worksheet: reply, asked: method } };
}

export async function findDocument(address: string): Promise<vscode.TextDocument | undefined> {
  const open = vscode.workspace.textDocuments.find(({ uri }) => uri.toString() === address);
  const uri = vscode.Uri.parse(address);
  // Opening an untitled document that was closed would make a new, empty one.
  if (open || uri.scheme === 'untitled') return open;
  return vscode.workspace.openTextDocument(uri).then(undefined, () => undefined);
}
