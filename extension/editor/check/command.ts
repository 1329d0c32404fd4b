import * as vscode from 'vscode';
import type { CheckResult } from '../../check/result';
import { CHECK_DOCUMENT } from '../commandIds';
import { locate, versionOf } from '../notebook';
import { Outdated } from '../outdated';
import { reportFailure } from '../report';
import { reveal } from '../reveal';
import { registerCommand, withProgress } from '../work';
import type { Checker } from './checker';

const [PROBLEMS, UNCHECKED] = ['Show Problems', 'List Unchecked'];

/** Lists the answers that were left alone, each with its reason, and selects the one that is picked. */
async function pickUnchecked(document: vscode.TextDocument, { unchecked }: CheckResult): Promise<void> {
  const items = unchecked.map(({ span, reason }) => {
    const { document: own, range } = locate(document, span);
    // A label turns $(name) into an icon.
    const label = own.getText(range).slice(0, 120).replace(/\s+/g, ' ').replaceAll('$(', '\\$(');
    return { label, description: `line ${range.start.line + 1}`, detail: reason, uri: own.uri, range };
  });
  const picked = await vscode.window.showQuickPick(items, {
    placeHolder: 'Answers that were not checked',
    matchOnDetail: true,
  });
  if (picked) await reveal(picked.uri, [picked.range]);
}

/** The command's value is the three counts. */
export function registerCheckCommand(checker: Checker): vscode.Disposable {
  return registerCommand(CHECK_DOCUMENT, async ({ document }) => {
    const result = await withProgress((signal) => checker.check(document, signal), 'Checking answers…');
    const counts = {
      verified: result.verified.length,
      wrong: result.mistakes.length,
      unchecked: result.unchecked.length,
    };
    const message = `Answers: ${counts.verified} verified, ${counts.wrong} wrong, ${counts.unchecked} not checked.`;
    const buttons = [...(counts.wrong > 0 ? [PROBLEMS] : []), ...(counts.unchecked > 0 ? [UNCHECKED] : [])];
    const version = versionOf(document);
    const shown =
      counts.wrong > 0
        ? vscode.window.showWarningMessage(message, ...buttons)
        : vscode.window.showInformationMessage(message, ...buttons);
    void shown
      .then(async (choice) => {
        if (choice === PROBLEMS) await vscode.commands.executeCommand('workbench.panel.markers.view.focus');
        if (choice !== UNCHECKED) return;
        if (versionOf(document) !== version) throw new Outdated();
        await pickUnchecked(document, result);
      })
      .then(undefined, reportFailure);
    return counts;
  });
}
