import * as vscode from 'vscode';
import type { Fix } from '../../check/result';
import { locate } from '../sources/notebook';
import { SELECTOR } from '../sources/selector';
import { readSettings } from '../settings';
import type { Solver } from '../solver';
import { spanOf } from '../target';
import { passively } from '../work';
import { SOURCE } from './diagnostics';

const KIND = vscode.CodeActionKind.QuickFix;

/** A warning may be older than the text, so each fix is worked out afresh from the text itself. */
export function registerQuickFixes(solver: Solver): vscode.Disposable {
  const provider: vscode.CodeActionProvider = {
    provideCodeActions: (document, _range, { diagnostics }, token) =>
      passively(token, async (signal) => {
        const fixesFor = async (diagnostic: vscode.Diagnostic) => {
          const place = { selection: spanOf(document, diagnostic.range), settings: readSettings(document) };
          const fixes = await solver.serve('fixes', document, place, signal);
          return fixes.map((fix, index) => action(document, diagnostic, fix, index === 0 && fix.kind !== 'ignore'));
        };
        return (await Promise.all(diagnostics.filter(({ source }) => source === SOURCE).map(fixesFor))).flat();
      }),
  };
  return vscode.languages.registerCodeActionsProvider(SELECTOR, provider, { providedCodeActionKinds: [KIND] });
}

function action(
  document: vscode.TextDocument,
  diagnostic: vscode.Diagnostic,
  fix: Fix,
  isPreferred: boolean,
): vscode.CodeAction {
  const codeAction = new vscode.CodeAction(fix.title, KIND);
  codeAction.diagnostics = [diagnostic];
  codeAction.isPreferred = isPreferred;
  codeAction.edit = new vscode.WorkspaceEdit();
  for (const { span, text } of fix.edits) {
    const place = locate(document, span);
    codeAction.edit.replace(place.document.uri, place.range, text);
  }
  return codeAction;
}
