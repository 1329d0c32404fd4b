// Runs inside a fresh extension host, since an extension is activated only once.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import { liveHeaps } from '../../scripts/heap';
import { ID, report, SETTLE, WORKERS } from './common';

/** From VS Code's own marks, which also give the figure under Show Running Extensions. */
export async function run(): Promise<void> {
  await sleep(SETTLE);
  const extension = vscode.extensions.getExtension(ID);
  assert.ok(extension && !extension.isActive);
  await extension.activate();
  const { MonacoPerformanceMarks: marks } = globalThis as {
    MonacoPerformanceMarks?: { getMarks(): { name: string; startTime: number }[] };
  };
  const at = (event: string) =>
    marks?.getMarks().find(({ name }) => name === `code/extHost/${event}/${ID}`)?.startTime ?? NaN;
  const loading = at('didLoadExtensionCode') - at('willLoadExtensionCode');
  report('Activation', loading + at('didActivateExtension') - at('willActivateExtension'), 'ms');
  const modules = Object.keys(require.cache).filter((file) => file.includes(ID) && WORKERS.test(file));
  report(
    'Solver and MathJax, loaded by activation',
    modules.length + (await liveHeaps(WORKERS)).workers.length,
    'bundles',
  );
}
