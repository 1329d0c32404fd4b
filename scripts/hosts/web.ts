// VS Code for the Web. Its extension host is a web worker, and its workspace is virtual: edits never reach the disk.
import { once } from 'node:events';
import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import { ROOT } from '../paths';
import type { Host } from './host';
import { installHost } from './install';

interface TestWeb {
  open(options: Readonly<Record<string, unknown>>): Promise<{ dispose(): void }>;
}

export async function startWebHost(folder: string, tests?: string): Promise<Host> {
  const modules = installHost('web', placeBuild);
  const testWeb = createRequire(path.join(modules, '..', 'package.json'))('@vscode/test-web') as TestWeb;
  const port = await freePort();
  const server = await testWeb.open({
    browserType: 'none',
    quality: 'stable',
    commit: 'local',
    esm: true,
    testRunnerDataDir: buildsFolder(modules),
    host: '127.0.0.1',
    port,
    extensionDevelopmentPath: ROOT,
    extensionTestsPath: tests,
    folderPath: folder,
  });
  // Webviews get a subdomain each, and stay blank on plain localhost.
  return { url: `http://vscode.localhost:${port}/`, close: () => server.dispose() };
}

function buildsFolder(modules: string): string {
  return path.join(modules, '.builds');
}

/** Puts the packaged build where @vscode/test-web looks for one that it has downloaded. */
function placeBuild(modules: string): void {
  const build = path.join(buildsFolder(modules), 'vscode-web-stable-local');
  mkdirSync(buildsFolder(modules));
  renameSync(path.join(modules, 'code-oss'), build);
  writeFileSync(path.join(build, 'version'), 'local');
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
