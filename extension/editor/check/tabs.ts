import * as vscode from 'vscode';
import { isServed } from '../sources/selector';

/** Of a comparison, only the side that can be edited counts. */
function addressOf({ input }: vscode.Tab): vscode.Uri | undefined {
  if (input instanceof vscode.TabInputText || input instanceof vscode.TabInputNotebook) return input.uri;
  if (input instanceof vscode.TabInputTextDiff || input instanceof vscode.TabInputNotebookDiff) return input.modified;
  return undefined;
}

/** What the user thinks of as open. VS Code keeps a document long after its tab is gone, and opens others unseen. */
export function documentsInTabs(): Set<vscode.TextDocument> {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  const addresses = new Set(tabs.map((tab) => addressOf(tab)?.toString()));
  const inTab = ({ uri }: { readonly uri: vscode.Uri }) => addresses.has(uri.toString());
  const cells = vscode.workspace.notebookDocuments.filter(inTab).flatMap((notebook) => notebook.getCells());
  const documents = [...vscode.workspace.textDocuments.filter(inTab), ...cells.map((cell) => cell.document)];
  return new Set(documents.filter((document) => !document.isClosed && isServed(document)));
}
