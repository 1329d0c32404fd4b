// code-server: VS Code with a Node extension host, as on the desktop, and with the .vsix really installed.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { npm, run } from '../run';
import type { Host } from './host';
import { installHost } from './install';

export async function startNodeHost(vsix: string, folder: string, tests: string): Promise<Host> {
  const entry = path.join(installHost('node', buildNativeParts), 'code-server', 'out', 'node', 'entry.js');
  const home = mkdtempSync(path.join(tmpdir(), 'heaviside-host-'));
  const env = { PATH: process.env.PATH, HOME: home, EXTENSIONS_GALLERY: '{}' };
  const common = [entry, '--user-data-dir', path.join(home, 'data'), '--extensions-dir', path.join(home, 'extensions')];
  common.push('--disable-telemetry', '--disable-update-check');
  run(process.execPath, [...common, '--install-extension', vsix], { env });

  const workspace = path.join(home, 'workspace');
  cpSync(folder, workspace, { recursive: true });
  const carrier = path.join(home, 'carrier');
  const carried = carryTests(tests, carrier);

  const serving = ['--bind-addr', '127.0.0.1:0', '--auth', 'none', '--disable-workspace-trust', '--disable-proxy'];
  const server = spawn(process.execPath, [...common, ...serving], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  const authority = `localhost:${await portOf(server.stdout)}`;
  const payload = JSON.stringify([
    ['extensionDevelopmentPath', `vscode-remote://${authority}${carrier}`],
    ['extensionTestsPath', `vscode-remote://${authority}${carried}`],
  ]);
  return {
    url: `http://${authority}/?${new URLSearchParams({ folder: workspace, payload }).toString()}`,
    async close() {
      server.kill();
      await exited;
      rmSync(home, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

/** Tests need an extension under development. An empty one leaves the installed copy as the only Heaviside. */
function carryTests(tests: string, folder: string): string {
  const file = path.join(folder, 'tests.js');
  cpSync(tests, file);
  const manifest = { name: 'tests', publisher: 'heaviside', version: '0.0.0', engines: { vscode: '*' } };
  writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ ...manifest, extensionKind: ['workspace'] }));
  return file;
}

async function portOf(output: Readable): Promise<string> {
  for await (const line of createInterface(output)) {
    const port = /listening on http:\/\/[\d.]+:(\d+)/.exec(line)?.[1];
    if (port) {
      setImmediate(() => output.resume());
      return port;
    }
  }
  throw new Error('code-server stopped before it was listening.');
}

/** The part of code-server's own install script that the tests need, which downloads no binary. */
function buildNativeParts(modules: string): void {
  const env = { ...process.env, npm_config_build_from_source: 'true' };
  const vscode = path.join(modules, 'code-server', 'lib', 'vscode');
  npm(['rebuild', 'argon2'], { cwd: path.dirname(modules), env });
  npm(['install', '--omit=dev', '--ignore-scripts'], { cwd: vscode });
  symlinkSync('node_modules', path.join(vscode, 'node_modules.asar'), 'junction');
  npm(['rebuild', '@vscode/spdlog', 'native-watchdog'], { cwd: vscode, env });
}
