import * as vscode from 'vscode';

/** Selects the ranges, in the column where the document already is. */
export async function reveal(uri: vscode.Uri, ranges: readonly vscode.Range[]): Promise<void> {
  const editor = await vscode.window.showTextDocument(uri, { viewColumn: columnOf(uri), selection: ranges[0] });
  editor.selections = ranges.map(({ start, end }) => new vscode.Selection(start, end));
}

export function columnOf(uri: vscode.Uri): vscode.ViewColumn {
  const isIt = (other: vscode.Uri) => other.toString() === uri.toString();
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  const holdsIt = ({ input }: vscode.Tab) => input instanceof vscode.TabInputText && isIt(input.uri);
  return (
    editors.find((editor) => editor && isIt(editor.document.uri))?.viewColumn ??
    vscode.window.tabGroups.all.find(({ tabs }) => tabs.some(holdsIt))?.viewColumn ??
    vscode.ViewColumn.One
  );
}
