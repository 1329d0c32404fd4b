import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fromRoot } from '../paths';
import { npm, QUIET } from '../run';

/** Installs a host's packages once for each lock file and Node version, and returns their folder. */
export function installHost(name: 'web' | 'node', finish: (modules: string) => void): string {
  const folder = fromRoot('test', 'hosts', name);
  const modules = path.join(folder, 'node_modules');
  const receipt = path.join(modules, '.installed');
  const lock = readFileSync(path.join(folder, 'package-lock.json'));
  const digest = createHash('sha256').update(lock).update(process.versions.modules).digest('hex');
  if (existsSync(receipt) && readFileSync(receipt, 'utf8') === digest) return modules;

  console.log(`Installing VS Code's ${name} host in test/hosts/${name}. This happens once.`);
  npm(['ci', '--ignore-scripts', ...QUIET], { cwd: folder });
  finish(modules);
  writeFileSync(receipt, digest);
  return modules;
}
