import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium, type Browser } from 'playwright-core';
import which from 'which';
import { fromRoot } from '../paths';
import { run } from '../run';

const PROGRAMS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  ...[process.env.PROGRAMFILES, process.env.LOCALAPPDATA].flatMap((folder) =>
    folder ? [path.join(folder, 'Google', 'Chrome', 'Application', 'chrome.exe')] : [],
  ),
];

/** The browser reaches nothing but loopback. */
const FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  '--disable-quic',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE *.localhost, EXCLUDE 127.0.0.1',
];

export function launchBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath: process.env.CHROME_PATH ?? findBrowser() ?? installBrowser(), args: FLAGS });
}

function findBrowser(): string | undefined {
  return PROGRAMS.map((program) => which.sync(program, { nothrow: true })).find((found) => found !== null);
}

function installBrowser(): string {
  if (!existsSync(chromium.executablePath())) {
    console.log(
      "No Chromium or Chrome was found, so Playwright's is being installed. Set CHROME_PATH to use your own.",
    );
    run(process.execPath, [fromRoot('node_modules', 'playwright-core', 'cli.js'), 'install', '--no-shell', 'chromium']);
  }
  return chromium.executablePath();
}
