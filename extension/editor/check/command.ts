import * as vscode from 'vscode';
import { CHECK_DOCUMENT } from '../commandIds';
import { logFailure } from '../log';
import { registerCommand, withProgress } from '../work';
import type { Checker } from './checker';

/** The command's value is the three counts. */
export function registerCheckCommand(checker: Checker): vscode.Disposable {
  return registerCommand(CHECK_DOCUMENT, async ({ document }) => {
    const result = await withProgress((signal) => checker.check(document, signal), 'Checking answers…');
    const counts = { verified: result.verified, wrong: result.mistakes.length, unchecked: result.unchecked };
    const message = `Answers: ${counts.verified} verified, ${counts.wrong} wrong, ${counts.unchecked} not checked.`;
    if (counts.wrong === 0) void vscode.window.showInformationMessage(message);
    else {
      void vscode.window
        .showWarningMessage(message, 'Show Problems')
        .then((choice) => choice && vscode.commands.executeCommand('workbench.panel.markers.view.focus'))
        .then(undefined, logFailure);
    }
    return counts;
  });
}
