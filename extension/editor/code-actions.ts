import * as vscode from 'vscode';
import { mayHoldEquation } from './sources/candidates';
import { INSERT_COMMANDS, SHOW_DERIVATION } from './commands/ids';
import { SELECTOR } from './sources/selector';
import { readSettings } from './settings';
import type { Solver } from './solver';
import { spanOf, targetOf, type Target } from './target';
import { passively } from './work';

const KIND = vscode.CodeActionKind.RefactorRewrite.append('heaviside');

export function registerCodeActions(solver: Solver): vscode.Disposable {
  const provider: vscode.CodeActionProvider = {
    provideCodeActions: (document, range, _context, token) =>
      passively(token, async (signal) => {
        // A selection may be an equation without delimiters.
        if (range.isEmpty && !mayHoldEquation(document)) return [];
        const selection = spanOf(document, range);
        const target = targetOf(document, selection);
        const reply = await solver.serve('offers', document, { selection, settings: readSettings(document) }, signal);
        if (!reply) return [];
        return [
          ...reply.offers.map(({ what, title }) => action(title, INSERT_COMMANDS[what], target)),
          action('Show derivation', SHOW_DERIVATION, target),
        ];
      }),
  };
  return vscode.languages.registerCodeActionsProvider(SELECTOR, provider, { providedCodeActionKinds: [KIND] });
}

function action(title: string, command: string, target: Target): vscode.CodeAction {
  const codeAction = new vscode.CodeAction(title, KIND);
  codeAction.command = { title, command, arguments: [target] };
  return codeAction;
}
