// Runs inside VS Code's extension host, and logs each figure for bench/editor/measure.ts.
import assert from 'node:assert/strict';
import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import { PAUSE } from '../../extension/editor/check/checker';
import { liveHeaps } from '../../scripts/heap';
import { exercises } from '../documents';
import { ID, report, SETTLE, WORKERS } from './common';
import { emptyHover, hover, type HoverTime } from './hover';
import { median } from '../timing';

const { executeCommand } = vscode.commands;

export async function run(): Promise<void> {
  await vscode.workspace.getConfiguration().update('files.autoSave', 'off', vscode.ConfigurationTarget.Global);
  await sleep(SETTLE);
  await vscode.extensions.getExtension(ID)?.activate();
  await hovers();
  await typing();
  await memory();
}

/** The document is not shown, so no check or light bulb has started a worker before the first hover. */
async function hovers(): Promise<void> {
  const content = exercises(60);
  const plain = await load('sheet.txt', content);
  const document = await load('sheet.tex', content);
  await sleep(SETTLE);
  const empty = await inTurn(equationsIn(plain), (position) => emptyHover(plain, position));
  assert.deepEqual((await liveHeaps(WORKERS)).workers, []);
  const [first, ...later] = await inTurn(equationsIn(document), (position) => hover(document, position));
  assert.ok(first);
  reportHovers('First hover', [first]);
  reportHovers('Warm hover on a new equation, median', later);
  report('  A round trip that finds no hover', median(empty), 'ms');
}

async function typing(): Promise<void> {
  const editor = await vscode.window.showTextDocument(await load('book.tex', exercises(1000)));
  const { document } = editor;
  assert.deepEqual(await executeCommand('heaviside.checkDocument'), { verified: 1000, wrong: 0, unchecked: 0 });
  const times = await inTurn(equationsIn(document).slice(500, 530), (position) => hover(document, position));
  reportHovers('Warm hover on a new equation in 1 MB, median', times);

  const answer = document.getText().indexOf('y_p=x', 500_000) + 'y_p='.length;
  moveTo(editor, document.positionAt(answer));
  await sleep(SETTLE);
  const waits = await inTurn(range(15), async (k) => {
    const edited = timeOf(vscode.workspace.onDidChangeTextDocument, ({ contentChanges }) => contentChanges.length > 0);
    // Each digit makes a wrong answer that has not been seen before, and a warning that is one character longer.
    const fresh = () =>
      vscode.languages
        .getDiagnostics(document.uri)
        .some(({ range }) => document.getText(range).includes('2'.repeat(k + 1)));
    await type('2');
    // The window gets a warning at once, but VS Code holds back `onDidChangeDiagnostics` for 50 ms.
    while (!fresh()) await sleep(2);
    const wait = performance.now() - (await edited) - PAUSE;
    await sleep(PAUSE);
    return wait;
  });
  report('From the end of the pause to fresh diagnostics in 1 MB, median', median(waits), 'ms');

  report('A keystroke in 1 MB, on the extension host’s thread, mean', await keystroke(), 'ms');
  await vscode.languages.setTextDocumentLanguage(document, 'plaintext');
  await sleep(2 * PAUSE);
  report('  VS Code’s share, as plain text', await keystroke(), 'ms');
  await close();
}

/** All the time for which the thread is busy, the pause after the last key included, at ten keys a second. */
async function keystroke(): Promise<number> {
  const keys = range(60);
  const start = performance.eventLoopUtilization();
  await inTurn(keys, (k) => Promise.all([dither(k), sleep(100)]));
  await sleep(2 * PAUSE);
  return performance.eventLoopUtilization(start).active / keys.length;
}

/** Every hundredth edit is followed by a hover and a check, on an equation that is new. */
async function memory(): Promise<void> {
  const editor = await vscode.window.showTextDocument(await load('page.tex', exercises(3)));
  const { document } = editor;
  const [equation] = equationsIn(document);
  assert.ok(equation);
  const edit = (rounds: number) =>
    inTurn(range(rounds), async () => {
      const { version } = document;
      moveTo(editor, document.lineAt(equation).range.end.translate(0, -1));
      // The keys do not wait for each other. A round adds 1 to the forcing, and types and deletes a digit 49 times.
      await Promise.all([type('+'), type('1'), ...range(98).map(dither)]);
      assert.equal(document.version, version + 100);
      await hover(document, equation);
      await executeCommand('heaviside.checkDocument');
    });
  await edit(5);
  const before = await liveHeaps(WORKERS);
  await edit(100);
  const after = await liveHeaps(WORKERS);
  const total = (sizes: readonly number[]) => sizes.reduce((sum, size) => sum + size, 0);
  report('Heap growth over 10,000 edits, extension host', (after.own - before.own) / 1e6, 'MB');
  report(
    'Heap growth over 10,000 edits, the three workers',
    (total(after.workers) - total(before.workers)) / 1e6,
    'MB',
  );
  await close();
}

function reportHovers(work: string, times: readonly HoverTime[]): void {
  report(work, median(times.map(({ own }) => own)), 'ms');
  report('  With VS Code’s round trip to the window and back', median(times.map(({ whole }) => whole)), 'ms');
}

/** A saved file, since only that is searched for included files. */
async function load(name: string, content: string): Promise<vscode.TextDocument> {
  const [folder] = vscode.workspace.workspaceFolders ?? [];
  assert.ok(folder);
  const file = vscode.Uri.joinPath(folder.uri, name);
  await vscode.workspace.fs.writeFile(file, Buffer.from(content));
  return vscode.workspace.openTextDocument(file);
}

function equationsIn(document: vscode.TextDocument): vscode.Position[] {
  return [...document.getText().matchAll(/y''/g)].map(({ index }) => document.positionAt(index + 1));
}

function moveTo(editor: vscode.TextEditor, position: vscode.Position): void {
  editor.selection = new vscode.Selection(position, position);
  editor.revealRange(editor.selection);
}

const type = (text: string) => executeCommand('type', { text });
const dither = (k: number) => (k % 2 ? executeCommand('deleteLeft') : type('3'));
const close = () => executeCommand('workbench.action.revertAndCloseActiveEditor');
const range = (length: number) => Array.from({ length }, (_, index) => index);

async function inTurn<T, R>(items: readonly T[], work: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  for (const item of items) results.push(await work(item));
  return results;
}

function timeOf<T>(event: vscode.Event<T>, wanted: (value: T) => boolean): Promise<number> {
  return new Promise((resolve) => {
    const subscription = event((value) => {
      const now = performance.now();
      if (!wanted(value)) return;
      subscription.dispose();
      resolve(now);
    });
  });
}
