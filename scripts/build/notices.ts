// Collects the licence of every package that reached a bundle, so that the notices cannot go stale.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import type { Metafile } from 'esbuild';
import { fromRoot } from '../paths';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license: string;
}

/** Packages that ship no licence file, and the package from the same authors that holds its text. */
const LICENCE_HOLDERS: Readonly<Record<string, string>> = {
  '@mathjax/mathjax-tex-font': 'node_modules/@mathjax/src',
};

export function writeNotices(metafiles: readonly Metafile[]): void {
  const inputs = metafiles
    .flatMap((metafile) => Object.values(metafile.outputs))
    .flatMap((output) => Object.keys(output.inputs));
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []));
  const notices = [...folders].sort().map(notice);
  writeFileSync(
    fromRoot('dist', 'THIRD-PARTY-LICENSES.txt'),
    ['Heaviside bundles the packages below.', ...notices].join(`\n\n${'='.repeat(80)}\n`) + '\n',
  );
}

function notice(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(fromRoot(folder, 'package.json'), 'utf8')) as Manifest;
  const holder = LICENCE_HOLDERS[name] ?? folder;
  const file = readdirSync(fromRoot(holder)).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} is bundled, but has no licence file.`);
  return `${name} ${version} (${license})\n\n${readFileSync(fromRoot(holder, file), 'utf8').trim()}`;
}
