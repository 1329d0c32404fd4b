import { type Refusal } from '../../latex/refusal';
import { moved } from '../../service/offsets';
import * as vscode from 'vscode';
import type { Features, Insertable } from '../../service/protocol';
import { INSERT_COMMANDS } from './ids';
import { moveSpan } from '../move-span';
import { locate, startOf, versionOf } from '../sources/notebook';
import { Outdated } from '../outdated';
import { reportRefusals } from '../report';
import type { Solver } from '../solver';
import { registerCommand, withProgress } from '../work';

export function registerInsertCommands(solver: Solver): vscode.Disposable[] {
  const commands = Object.entries(INSERT_COMMANDS) as [Insertable, string][];
  return commands.map(([what, id]) =>
    registerCommand(id, ({ document, selections, settings }, argument) => {
      const avoidZero = (argument as { avoidZero?: unknown } | null | undefined)?.avoidZero === true;
      return insert(document, (signal) =>
        solver.serve('insert', document, { selections, what, avoidZero, settings }, signal),
      );
    }),
  );
}

/** Makes the insertions that `ask` comes back with, and reports its refusals. */
export async function insert(
  document: vscode.TextDocument,
  ask: (signal: AbortSignal) => Promise<Features['insert']['reply']>,
): Promise<void> {
  const version = versionOf(document);
  reportRefusals(document, (await applyInsertions(document, version, await withProgress(ask))) ?? []);
}

/** Gives the refusals at their new places, or nothing if the document cannot be edited. */
export async function applyInsertions(
  document: vscode.TextDocument,
  version: number,
  { insertions, refusals }: Features['insert']['reply'],
): Promise<Refusal[] | undefined> {
  if (versionOf(document) !== version) throw new Outdated();
  const start = startOf(document);

  if (insertions.length > 0) {
    // One edit is one undo step. It carries the document's version, and VS Code rejects it if that has passed.
    const edit = new vscode.WorkspaceEdit();
    for (const { offset, text } of insertions) {
      const place = locate(document, { start: offset, end: offset });
      edit.insert(place.document.uri, place.range.start, text);
    }
    if (!(await vscode.workspace.applyEdit(edit))) {
      if (versionOf(document) !== version) throw new Outdated();
      void vscode.window.showWarningMessage('Nothing was inserted: the document cannot be edited. Is it read-only?');
      return undefined;
    }
  }

  const eol = document.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n';
  const changes = insertions.map(({ offset, text }) => ({
    rangeOffset: offset,
    rangeLength: 0,
    text: text.replace(/\r?\n/g, eol),
  }));
  // In a notebook, the cell that the offsets count from may itself have moved.
  const by = start - startOf(document);
  return refusals.map((refusal) => moved({ ...refusal, span: moveSpan(refusal.span, changes) }, by));
}
