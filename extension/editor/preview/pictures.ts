import { type FigureKind } from '../../plot/model';
import * as vscode from 'vscode';
import { fileOf } from '../sources/includes';
import { logFailure } from '../log';
import { findDocument } from './sheet';

const NAMES: Record<FigureKind, string> = { graph: 'plot', phase: 'phase' };
const MOST_COPIES = 1000;

function besideFile(file: vscode.Uri, figure: FigureKind, copy = 1): vscode.Uri {
  return file.with({ path: `${file.path.replace(/\.[^./]*$/, '')}-${NAMES[figure]}${copy > 1 ? `-${copy}` : ''}.svg` });
}

/** A name beside the document that no file has. Nothing, if the document is not in a folder. */
export async function freeName(document: vscode.TextDocument, figure: FigureKind): Promise<vscode.Uri | undefined> {
  const file = fileOf(document);
  const isTaken = (uri: vscode.Uri) =>
    vscode.workspace.fs.stat(uri).then(
      () => true,
      () => false,
    );
  for (let copy = 1; file && copy <= MOST_COPIES; copy++) {
    const uri = besideFile(file, figure, copy);
    if (!(await isTaken(uri))) return uri;
  }
  return undefined;
}

/** It fails if the file has come into being meanwhile. */
export async function createSvg(uri: vscode.Uri, svg: string): Promise<boolean> {
  const edit = new vscode.WorkspaceEdit();
  edit.createFile(uri, { overwrite: false, contents: new TextEncoder().encode(svg) });
  return vscode.workspace.applyEdit(edit);
}

/** Asks where to save, and suggests a name beside the document. The dialog itself asks before it overwrites. */
export async function saveSvg(address: string, svg: string, figure: FigureKind): Promise<void> {
  const document = await findDocument(address);
  const file = document && fileOf(document);
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
  const defaultUri = file ? besideFile(file, figure) : folder && vscode.Uri.joinPath(folder, `${NAMES[figure]}.svg`);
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
