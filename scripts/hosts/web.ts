// VS Code for the Web. Its extension host is a web worker, and its workspace is virtual: edits never reach the disk.
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import { ROOT } from '../paths';
import { npm, QUIET } from '../run';
import type { Host } from './host';
import { installHost } from './install';

interface TestWeb {
  open(options: Readonly<Record<string, unknown>>): Promise<{ dispose(): void }>;
}

export async function startWebHost(folder: string, tests?: string): Promise<Host> {
  const modules = installHost('web', placeBuild);
  const testWeb = createRequire(path.join(modules, '..', 'package.json'))('@vscode/test-web') as TestWeb;
  const port = await freePort();
  const options = {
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
  };
  const server = await silently(() => testWeb.open(options));
  // Webviews get a subdomain each, and stay blank on plain localhost.
  return { url: `http://vscode.localhost:${port}/`, close: () => server.dispose() };
}

/** The address at which the window opens on a file of the host's folder. */
export function addressOf({ url }: Host, file: string): string {
  const payload = JSON.stringify([['openFile', `vscode-test-web://mount/${file}`]]);
  return `${url}?${new URLSearchParams({ payload }).toString()}`;
}

/** The server announces an address at which webviews do not work, and has no option against that. */
async function silently<T>(work: () => Promise<T>): Promise<T> {
  const { log } = console;
  console.log = () => undefined;
  try {
    return await work();
  } finally {
    console.log = log;
  }
}

function buildsFolder(modules: string): string {
  return path.join(modules, '.builds');
}

/** Puts code-server's workbench, the files that it sends to a browser, where @vscode/test-web looks for a build that it has downloaded. */
function placeBuild(modules: string): void {
  const build = path.join(buildsFolder(modules), 'vscode-web-stable-local');
  mkdirSync(buildsFolder(modules));
  renameSync(path.join(modules, 'code-server', 'lib', 'vscode'), build);
  npm(['install', '--omit=dev', '--ignore-scripts', ...QUIET], { cwd: build });
  detachFromServer(path.join(build, 'out', 'vs', 'workbench', 'workbench.web.main.internal.js'));
  silenceServerExtensions(path.join(build, 'extensions'));
  writeFileSync(path.join(build, 'version'), 'local');
}

/** code-server's workbench expects some options from its server. There is none here, so VS Code's own defaults are put back. */
const WITHOUT_SERVER: readonly (readonly [RegExp, string])[] = [
  [
    /\w+\((\w+)\.file\(this\.userDataPath\)\.with\(\{scheme:(\w+)\.vscodeRemote\}\),"User"\)/,
    '$1.file("/User").with({scheme:$2.vscodeUserData})',
  ],
  [/throw new Error\("isEnabledFile\w+ was not provided to the browser"\)/g, 'return true'],
  [/throw new Error\("isEnabledCoderGettingStarted was not provided to the browser"\)/, 'return false'],
  // On a subdomain of its own, the extension host may not load its script.
  [/this\._productService\.webEndpointUrlTemplate/, 'undefined'],
];

function detachFromServer(workbench: string): void {
  let script = readFileSync(workbench, 'utf8');
  for (const [pattern, replacement] of WITHOUT_SERVER) {
    if (script.search(pattern) < 0) throw new Error(`This build of code-server does not have ${pattern.source}.`);
    script = script.replace(pattern, replacement);
  }
  writeFileSync(workbench, script);
}

/** The built-in extensions come with their grammars, but with code for a server only. Each would report that it cannot start. */
function silenceServerExtensions(folder: string): void {
  for (const name of readdirSync(folder)) {
    const manifest = path.join(folder, name, 'package.json');
    const { browser } = existsSync(manifest)
      ? (JSON.parse(readFileSync(manifest, 'utf8')) as { browser?: string })
      : {};
    const entry = browser && path.join(folder, name, browser.replace(/(?:\.js)?$/, '.js'));
    if (!entry || existsSync(entry)) continue;
    mkdirSync(path.dirname(entry), { recursive: true });
    writeFileSync(entry, '');
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
