// A Markdown cell is read together with the others of its notebook. The editor counts offsets from the start of the cell at
// hand, so one that lies in another cell is negative or past the end.
import * as vscode from 'vscode';
import type { Source } from '../../document/model';
import { BETWEEN_CELLS, joinCells } from '../../document/files/notebook';
import type { Span } from '../../latex/span';

const isMarkdown = ({ kind }: vscode.NotebookCell) => kind === vscode.NotebookCellKind.Markup;

/** The notebook of which a document is a Markdown cell. */
export function notebookOf(document: vscode.TextDocument): vscode.NotebookDocument | undefined {
  const holdsIt = (notebook: vscode.NotebookDocument) =>
    notebook.getCells().some((cell) => cell.document === document && isMarkdown(cell));
  return vscode.workspace.notebookDocuments.find(holdsIt);
}

/** The documents that are read as one with this, in order. */
export function partsOf(document: vscode.TextDocument): vscode.TextDocument[] {
  return (
    notebookOf(document)
      ?.getCells()
      .filter(isMarkdown)
      .map((cell) => cell.document) ?? [document]
  );
}

export function wholeText(document: vscode.TextDocument): Pick<Source, 'text' | 'cells'> {
  const cells = notebookOf(document)?.getCells();
  return cells
    ? joinCells(cells.map((cell) => (isMarkdown(cell) ? cell.document.getText() : undefined)))
    : { text: document.getText() };
}

/** A number that changes when the whole text does, or the order of its cells. */
export function versionOf(document: vscode.TextDocument): number {
  const cells = notebookOf(document)?.getCells();
  if (!cells) return document.version;
  const stamp = cells
    .map((cell) => (isMarkdown(cell) ? `${cell.document.uri.fragment} ${cell.document.version}` : ''))
    .join();
  return [...stamp].reduce((hash, character) => (Math.imul(hash, 31) + character.charCodeAt(0)) | 0, 0);
}

const lengthOf = (part: vscode.TextDocument) =>
  part.offsetAt(new vscode.Position(part.lineCount, 0)) + BETWEEN_CELLS.length;

/** Where a document starts in the whole text. */
export function startOf(document: vscode.TextDocument): number {
  const parts = partsOf(document);
  return parts.slice(0, parts.indexOf(document)).reduce((sum, part) => sum + lengthOf(part), 0);
}

/** The document that a span lies in, and its range there. */
export function locate(
  document: vscode.TextDocument,
  span: Span,
): { document: vscode.TextDocument; range: vscode.Range } {
  const parts = partsOf(document);
  let [part, by] = [document, startOf(document)];
  for (part of parts) {
    if (part === parts.at(-1) || span.start + by < lengthOf(part)) break;
    by -= lengthOf(part);
  }
  return { document: part, range: new vscode.Range(part.positionAt(span.start + by), part.positionAt(span.end + by)) };
}
