// A file of many different equations, made from those of the paper, on which the shipped command line is timed.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { range } from '../extension/algebra/numbers/integer';
import { median } from './timing';

const VARIANTS = 250;
const RUNS = 5;

/** Each has another factor before its right-hand side, so its operator and its resonance are those of the original. */
export function variantsOf(source: string): string[] {
  const [left = '', right = ''] = source.split('=');
  return range(VARIANTS).map((k) => `${left}=${k + 2}\\left(${right}\\right)`);
}

function sheetOf(equations: readonly string[]): string {
  const paragraphs = equations.map((source) => `Find the general solution of the equation\n\\[ ${source}. \\]\n`);
  return `\\documentclass{article}\n\\begin{document}\n${paragraphs.join('\n')}\\end{document}\n`;
}

/** In milliseconds an equation: the median of some runs of `scan --json`, each from the start of its process to the end. */
export function timeScan(equations: readonly string[]): number {
  const folder = mkdtempSync(join(tmpdir(), 'heaviside-bench-'));
  try {
    const file = join(folder, 'variants.tex');
    writeFileSync(file, sheetOf(equations));
    const times = range(RUNS).map(() => {
      const start = performance.now();
      const { stdout } = spawnSync(process.execPath, ['dist/cli.js', 'scan', '--json', file], {
        encoding: 'utf8',
        maxBuffer: 1e8,
      });
      const time = performance.now() - start;
      if (stdout.split('"status":"solved"').length - 1 !== equations.length)
        throw new Error('Not every variant was solved.');
      return time;
    });
    return median(times) / equations.length;
  } finally {
    rmSync(folder, { recursive: true });
  }
}
