// Measures the packaged extension, installed in a real VS Code with a Node extension host.
import { statSync } from 'node:fs';
import { build } from 'esbuild';
import { groupBy } from '../../extension/algebra/collections';
import { startNodeHost } from '../../scripts/hosts/node';
import { runSuiteIn } from '../../scripts/hosts/suite';
import { fromRoot } from '../../scripts/paths';
import { median } from '../timing';

export type Figure = [work: string, value: number, unit: string];

const STARTS = 7;

async function figuresOf(suite: string, vsix: string): Promise<Figure[]> {
  const outfile = fromRoot('out', 'bench.editor.js');
  await build({
    entryPoints: [fromRoot('bench', 'editor', suite)],
    outfile,
    bundle: true,
    platform: 'node',
    external: ['vscode'],
  });

  const host = await startNodeHost(vsix, fromRoot('examples'), outfile);
  const lines: string[] = [];
  await runSuiteIn(host, (...parts) => lines.push(parts.join(' '))).catch((error: unknown) => {
    console.error(lines.join('\n'));
    throw error;
  });
  return lines.flatMap((line) => /^figure (.*)/.exec(line)?.[1] ?? []).map((json) => JSON.parse(json) as Figure);
}

/** Needs heaviside.vsix, which `npm run package` writes. */
export async function measureEditor(): Promise<Figure[]> {
  const vsix = fromRoot('heaviside.vsix');
  const starts: Figure[] = [];
  for (let count = 0; count < STARTS; count++) starts.push(...(await figuresOf('activation.ts', vsix)));
  const activation = groupBy(starts, ([work]) => work).flatMap((like): Figure[] => {
    const [[work, , unit]] = like;
    const values = like.map(([, value]) => value);
    return [
      [`${work}, median`, median(values), unit],
      [`  The most in ${STARTS} starts`, Math.max(...values), unit],
    ];
  });
  return [...activation, ...(await figuresOf('suite.ts', vsix)), ['The .vsix', statSync(vsix).size / 1e6, 'MB']];
}
