import { createSvg, freeName } from './pictures';
import * as vscode from 'vscode';
import { problemOf, type Bookmark, type Intent } from '../../preview/messages';
import { COPY_SOLUTION, INSERT_COMMANDS } from '../commands/ids';
import { insert } from '../commands/insert';
import { versionOf } from '../sources/notebook';
import { Outdated } from '../outdated';
import { columnOf } from '../commands/reveal';
import { readSettings } from '../settings';
import type { Solver } from '../solver';
import { withProgress } from '../work';
import { loadSheet, type Sheet } from './sheet';

type Action = Extract<Intent, { type: 'insert' | 'insertPlot' | 'copy' }>;

/** Runs a button's command, if the equation on show is still the one in the document. */
export async function act(solver: Solver, bookmark: Bookmark, shown: Sheet, action: Action): Promise<void> {
  // A version number would not tell: the document may have been closed, changed and opened again.
  const fresh = await withProgress((signal) => loadSheet(solver, bookmark, signal));
  const problem = fresh && problemOf(fresh.content);
  if (!fresh || problem === undefined || problem !== problemOf(shown.content)) throw new Outdated();
  const { target } = fresh;
  if (action.type === 'copy') {
    await vscode.commands.executeCommand(COPY_SOLUTION, { ...target, what: action.what, format: action.format });
    return;
  }
  const uri = vscode.Uri.parse(target.uri);
  const editor = await vscode.window.showTextDocument(uri, { viewColumn: columnOf(uri), preserveFocus: true });
  editor.revealRange(fresh.range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  if (action.type === 'insert') {
    await vscode.commands.executeCommand(INSERT_COMMANDS[action.what], target);
    return;
  }
  const { document } = editor;
  if (versionOf(document) !== target.version) throw new Outdated();
  const request = {
    ...action.choice,
    figure: action.figure,
    selection: target.selection,
    settings: readSettings(document),
  };
  if (!fresh.isMarkdown) return insert(document, (signal) => solver.serve('insertPlot', document, request, signal));
  const file = await freeName(document, action.figure);
  if (!file)
    return void vscode.window.showWarningMessage('Save the document first, so that its picture can be put beside it.');
  await insert(document, async (signal) => {
    const reply = await solver.serve('insertPlot', document, { ...request, image: file.path.split('/').pop() }, signal);
    if (reply.insertions.length === 0 || (await createSvg(file, action.svg))) return reply;
    void vscode.window.showWarningMessage('Nothing was inserted: the picture cannot be written beside the document.');
    return { insertions: [], refusals: [] };
  });
}
