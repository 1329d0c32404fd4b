// The suite that runs inside VS Code: test/editor/*.host-test.ts, in one bundle.
import { readdirSync } from 'node:fs';
import { build } from 'esbuild';
import { fromRoot } from '../paths';
import { launchBrowser } from './browser';
import type { Host } from './host';

export const WORKSPACE = fromRoot('test', 'editor', 'workspace');

/** In milliseconds. A host that is set up wrongly says nothing and waits for ever. */
const WATCHDOG = 10 * 60_000;

/** The web host complains at length that it has no gallery, and no workspace until its file system starts. */
const NOISE = /ENOPRO|FileService\.withProvider|additional builtin/;

export async function bundleSuite(platform: 'browser' | 'node'): Promise<string> {
  const folder = fromRoot('test', 'editor');
  const files = readdirSync(folder).filter((file) => file.endsWith('.host-test.ts'));
  const loaders = files.map((file) => `() => require(${JSON.stringify(`./${file}`)})`);
  const outfile = fromRoot('out', `suite.${platform}.js`);
  await build({
    stdin: { contents: `exports.run = () => require('./runner').runSuite([${loaders.join()}]);`, resolveDir: folder },
    outfile,
    platform,
    bundle: true,
    format: 'cjs',
    external: ['vscode'],
    alias: platform === 'browser' ? { mocha: 'mocha/mocha.js' } : {},
    logOverride: { 'require-resolve-not-external': 'silent' },
  });
  return outfile;
}

type Log = (...parts: unknown[]) => void;

/** Opens a host that was given the suite, relays its output, and closes it. Throws unless the suite passes. */
export async function runSuiteIn(host: Host, log: Log = console.log): Promise<void> {
  try {
    const code = await exitCodeOf(host.url, log);
    if (code !== 0) throw new Error('The tests in VS Code failed.');
  } finally {
    await host.close();
  }
}

async function exitCodeOf(url: string, log: Log): Promise<number> {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.exposeFunction('codeAutomationLog', (_: string, parts: unknown[]) => {
      if (!NOISE.test(parts.join())) log(...parts);
    });
    return await new Promise<number>((resolve, reject) => {
      setTimeout(() => reject(new Error('VS Code did not finish the tests.')), WATCHDOG).unref();
      page.on('crash', () => reject(new Error('The browser crashed.')));
      page
        .exposeFunction('codeAutomationExit', resolve)
        .then(() => page.goto(url))
        .catch(reject);
    });
  } finally {
    await browser.close();
  }
}
