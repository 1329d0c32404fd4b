import * as vscode from 'vscode';
import { fileOf } from '../includes';
import { logFailure } from '../log';
import { findDocument } from './sheet';

/** Asks where to save, and suggests a name beside the document. The dialog itself asks before it overwrites. */
export async function saveSvg(address: string, svg: string, phase: boolean): Promise<void> {
  const document = await findDocument(address);
  const file = document && fileOf(document);
  const name = `${phase ? 'phase' : 'plot'}.svg`;
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
  const defaultUri = file
    ? file.with({ path: `${file.path.replace(/\.[^./]*$/, '')}-${name}` })
    : folder && vscode.Uri.joinPath(folder, name);
  const uri = await vscode.window.showSaveDialog({ defaultUri, filters: { SVG: ['svg'] }, title: 'Save Plot' });
  if (!uri) return;
  try {
    await vscode.workspace.fs.writeFile(uri, new TextEncoder().encode(svg));
    vscode.window.setStatusBarMessage(`Saved ${vscode.workspace.asRelativePath(uri)}`, 4000);
  } catch (error) {
    logFailure(error);
    void vscode.window.showWarningMessage('The plot was not saved: that file cannot be written. Choose another place.');
  }
}
