import * as vscode from 'vscode';
import type { Span } from '../../latex/span';
import { ticksAreOn } from './settings';

/** A small tick after each verified answer, so that silence does not look like approval. */
export class Ticks implements vscode.Disposable {
  /** An edit moves a decoration with its text, but an editor that is opened anew needs these ranges. */
  private readonly ranges = new Map<vscode.TextDocument, readonly vscode.Range[]>();
  private decoration?: vscode.TextEditorDecorationType;
  private readonly showing = vscode.window.onDidChangeVisibleTextEditors((editors) => {
    for (const editor of editors) if (this.ranges.has(editor.document)) this.draw(editor);
  });

  set(document: vscode.TextDocument, answers: readonly Span[]): void {
    const ends = ticksAreOn(document) ? answers.map(({ end }) => document.positionAt(end)) : [];
    this.ranges.set(
      document,
      ends.map((end) => new vscode.Range(end, end)),
    );
    this.redraw(document);
  }

  /** An answer that is edited is no longer verified, and loses its tick at once. The others keep theirs until the next check. */
  follow({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    const known = this.ranges.get(document) ?? [];
    const [change, other] = contentChanges;
    if (!change || known.length === 0) return;
    const first = Math.min(...contentChanges.map(({ range }) => range.start.line));
    const keepsLines = !other && change.range.isSingleLine && !change.text.includes('\n');
    const kept = known.filter(({ start: { line } }) => (keepsLines ? line !== first : line < first));
    this.ranges.set(document, kept);
    if (keepsLines && kept.length < known.length) this.redraw(document);
  }

  clear(document: vscode.TextDocument): void {
    if (this.ranges.delete(document)) this.redraw(document);
  }

  dispose(): void {
    this.showing.dispose();
    this.decoration?.dispose();
  }

  private redraw(document: vscode.TextDocument): void {
    for (const editor of vscode.window.visibleTextEditors) if (editor.document === document) this.draw(editor);
  }

  private draw(editor: vscode.TextEditor): void {
    const ranges = this.ranges.get(editor.document) ?? [];
    if (ranges.length === 0 && !this.decoration) return;
    this.decoration ??= vscode.window.createTextEditorDecorationType({
      after: { contentText: '✓', color: new vscode.ThemeColor('testing.iconPassed'), margin: '0 0.15em 0 0.3em' },
      rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
    });
    editor.setDecorations(this.decoration, ranges);
  }
}
