import * as vscode from 'vscode';
import { OPEN_SAMPLE } from './ids';
import { reportFailure } from '../report';

/** Opens a tour as an untitled document, so that the installed file is never edited. */
export function registerSampleCommand(extensionUri: vscode.Uri): vscode.Disposable {
  async function open(language: 'latex' | 'markdown'): Promise<void> {
    const file = vscode.Uri.joinPath(extensionUri, 'examples', language === 'latex' ? 'tour.tex' : 'tour.md');
    const content = new TextDecoder().decode(await vscode.workspace.fs.readFile(file));
    await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ language, content }));
  }

  return vscode.commands.registerCommand(OPEN_SAMPLE, (language: unknown) =>
    open(language === 'markdown' ? language : 'latex').catch(reportFailure),
  );
}
