// Times a hover from inside the extension host.
import assert from 'node:assert/strict';
import * as vscode from 'vscode';

/** In milliseconds. */
export interface HoverTime {
  /** From the request's arrival in the extension host to the last reply of a worker. */
  readonly own: number;
  /** The whole command. It sends the pictures to the window, as a real hover does, and also back again. */
  readonly whole: number;
}

let lastReply = NaN;
process.on('worker', (worker) => worker.on('message', () => (lastReply = performance.now())));

async function ask({ uri }: vscode.TextDocument, position: vscode.Position) {
  const start = performance.now();
  const [shown] = await vscode.commands.executeCommand<vscode.Hover[]>('vscode.executeHoverProvider', uri, position);
  return { shown, whole: performance.now() - start };
}

export async function hover(document: vscode.TextDocument, position: vscode.Position): Promise<HoverTime> {
  let arrival = NaN;
  // The newest provider is asked first.
  const witness = vscode.languages.registerHoverProvider('latex', {
    provideHover: () => void (arrival = performance.now()),
  });
  const { shown, whole } = await ask(document, position);
  witness.dispose();
  assert.ok(shown?.contents.some((part) => typeof part === 'object' && part.value.includes('data:image/svg')));
  return { own: lastReply - arrival, whole };
}

export async function emptyHover(document: vscode.TextDocument, position: vscode.Position): Promise<number> {
  const { shown, whole } = await ask(document, position);
  assert.equal(shown, undefined);
  return whole;
}
