// Measures the packaged extension, installed in a real VS Code with a Node extension host.
import { statSync } from 'node:fs';
import { build } from 'esbuild';
import { startNodeHost } from '../scripts/hosts/node';
import { runSuiteIn } from '../scripts/hosts/suite';
import { fromRoot } from '../scripts/paths';

export type Figure = [work: string, value: number, unit: string];

/** Needs heaviside.vsix, which `npm run package` writes. */
export async function measureEditor(): Promise<Figure[]> {
  const vsix = fromRoot('heaviside.vsix');
  const outfile = fromRoot('out', 'bench.editor.js');
  const entryPoints = [fromRoot('bench', 'editorSuite.ts')];
  await build({ entryPoints, outfile, bundle: true, platform: 'node', external: ['vscode'] });

  const host = await startNodeHost(vsix, fromRoot('examples'), outfile);
  const lines: string[] = [];
  await runSuiteIn(host, (...parts) => lines.push(parts.join(' '))).catch((error: unknown) => {
    console.error(lines.join('\n'));
    throw error;
  });
  const figures = lines
    .flatMap((line) => /^figure (.*)/.exec(line)?.[1] ?? [])
    .map((json) => JSON.parse(json) as Figure);
  return [...figures, ['The .vsix', statSync(vsix).size / 1e6, 'MB']];
}
