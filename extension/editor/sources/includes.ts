import * as vscode from 'vscode';
import { decode } from '../../document/files/decode';

const MAX_BYTES = 10_000_000;

/** The file that holds a document: for a notebook's cell, the notebook. An untitled document has none. */
export function fileOf(document: vscode.TextDocument): vscode.Uri | undefined {
  const holdsIt = (notebook: vscode.NotebookDocument) => notebook.getCells().some((cell) => cell.document === document);
  const uri = vscode.workspace.notebookDocuments.find(holdsIt)?.uri ?? document.uri;
  return uri.scheme === 'untitled' ? undefined : uri;
}

/** Where an included path leads, if that is inside the workspace or the including file's folder. */
export function locateInclude(file: vscode.Uri, path: string): vscode.Uri | undefined {
  // Windows would take a backslash for a separator, and so follow a `..` that the test below cannot see.
  if (path.includes('\\')) return undefined;
  const folder = vscode.Uri.joinPath(file, '..').with({ query: '', fragment: '' });
  const uri = vscode.Uri.joinPath(path.startsWith('/') ? folder.with({ path: '/' }) : folder, path);
  const beside = uri.toString().startsWith(folder.toString().replace(/\/?$/, '/'));
  return beside || vscode.workspace.getWorkspaceFolder(uri) ? uri : undefined;
}

/** An open document counts with its unsaved changes. */
export async function readInclude(uri: vscode.Uri): Promise<string | undefined> {
  const open = vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
  if (open) return open.getText();
  try {
    const { type, size } = await vscode.workspace.fs.stat(uri);
    if (!(type & vscode.FileType.File) || size > MAX_BYTES) return undefined;
    return decode(await vscode.workspace.fs.readFile(uri));
  } catch {
    // Most packages are not local files, so a missing one is ordinary.
    return undefined;
  }
}

/** The names in a folder, or none if it cannot be listed. */
export async function listFolder(uri: vscode.Uri): Promise<string[]> {
  const entries = await vscode.workspace.fs.readDirectory(uri).then(undefined, () => []);
  return entries.map(([name]) => name);
}
