import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { exercises } from './documents';

const REPORT_MEMORY = "process.on('exit', () => console.error(process.resourceUsage().maxRSS))";

/** One run of the built `heaviside check`, from the start of its process to the end. */
export function timeCheck(equations: number): { milliseconds: number; megabytes: number } {
  const folder = mkdtempSync(join(tmpdir(), 'heaviside-bench-'));
  try {
    const [file, hook] = [join(folder, 'exercises.tex'), join(folder, 'memory.cjs')];
    writeFileSync(file, exercises(equations));
    writeFileSync(hook, REPORT_MEMORY);
    const start = performance.now();
    const { stdout, stderr } = spawnSync(process.execPath, ['-r', hook, 'dist/cli.js', 'check', file], {
      encoding: 'utf8',
    });
    const milliseconds = performance.now() - start;
    if (!stdout.startsWith(`${equations} verified`)) throw new Error(`The check went wrong: ${stdout}${stderr}`);
    return { milliseconds, megabytes: Number(stderr) / 1024 };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
