import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { ROOT } from './paths';

/** Runs a program to its end with its output shown, and throws if it fails. */
export function run(program: string, args: readonly string[], options: SpawnSyncOptions = {}): void {
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (error) throw error;
  if (status !== 0) throw new Error(`Failed: ${[program, ...args].join(' ')}`);
}

/** Keeps an installation from printing what looks like a failure, such as a package's wish for a newer Node. */
export const QUIET = ['--loglevel=error', '--no-audit', '--no-fund'];

/** Runs the npm that started this script, which needs no shell on any system. */
export function npm(args: readonly string[], options: SpawnSyncOptions = {}): void {
  const cli = process.env.npm_execpath;
  if (!cli) throw new Error('Start this script with npm run.');
  run(process.execPath, [cli, ...args], options);
}
