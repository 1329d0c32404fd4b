import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { runTests } from '@vscode/test-electron';
import { bundleSuite, WORKSPACE } from './hosts/suite';
import { main } from './main';
import { ROOT } from './paths';

/** The oldest that is supported. From 1.131 on, the macOS app lacks the executable that @vscode/test-electron 2.5.2 starts. */
const VERSION = '1.100.3';

main(async () => {
  const home = mkdtempSync(path.join(tmpdir(), 'heaviside-'));
  const workspace = path.join(home, 'workspace');
  cpSync(WORKSPACE, workspace, { recursive: true });
  try {
    await runTests({
      version: VERSION,
      extensionDevelopmentPath: ROOT,
      extensionTestsPath: await bundleSuite('node'),
      launchArgs: [workspace, '--disable-extensions', `--user-data-dir=${path.join(home, 'data')}`],
    });
  } finally {
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
});
