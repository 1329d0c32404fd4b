import * as vscode from 'vscode';
import type { Span } from '../../latex/span';
import { locate } from '../sources/notebook';
import { reveal } from './reveal';

const LONGEST_LABEL = 120;

/** Lists places, each with a reason, and selects the one that is picked. An empty span stands for its line. */
export async function pickPlace(
  document: vscode.TextDocument,
  places: readonly { readonly span: Span; readonly reason: string }[],
  placeHolder: string,
): Promise<void> {
  // A label turns $(name) into an icon.
  const plain = (text: string) => text.replace(/\s+/g, ' ').replaceAll('$(', '\\$(');
  const items = places.map(({ span, reason }) => {
    const { document: own, range } = locate(document, span);
    const text = range.isEmpty ? own.lineAt(range.start).text : own.getText(range);
    const label = plain(text.slice(0, LONGEST_LABEL));
    return { label, description: `line ${range.start.line + 1}`, detail: plain(reason), uri: own.uri, range };
  });
  const picked = await vscode.window.showQuickPick(items, { placeHolder, matchOnDetail: true });
  if (picked) await reveal(picked.uri, [picked.range]);
}
