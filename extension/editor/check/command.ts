import { pickPlace } from '../commands/pick-place';
import * as vscode from 'vscode';
import { CHECK_DOCUMENT } from '../commands/ids';
import { versionOf } from '../sources/notebook';
import { Outdated } from '../outdated';
import { reportFailure } from '../report';
import { registerCommand, withProgress } from '../work';
import type { Checker } from './checker';

const [PROBLEMS, UNCHECKED] = ['Show Problems', 'List Unchecked'];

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
        await pickPlace(document, result.unchecked, 'Answers that were not checked');
      })
      .then(undefined, reportFailure);
    return counts;
  });
}
